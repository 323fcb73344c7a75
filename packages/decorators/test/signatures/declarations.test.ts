import { ArrayRef, DefinitionError, HashRef, Int, Optional, Slurpy, Str } from '@tt/core';
import { signature, signatureFor } from '@tt/decorators';

const decorate: (...spec: unknown[]) => any = signatureFor;

function declareStatic(spec: unknown) {
  return () => {
    class Shop {
      @decorate(spec) static sell() {}
    }
    return Shop;
  };
}

describe('a mistake in a signature', () => {
  test.each([
    [{ positonal: [Int] }, 'has no option "positonal"; did you mean "positional"?'],
    [[{ isa: Int, defualt: 1 }], 'parameter 1 has no option "defualt"; did you mean "default"?'],
    [{ multiple: [{ nmaed: {} }] }, 'form 1 has no option "nmaed"; did you mean "named"?'],
    [Int, 'needs a list of parameters such as [Int]'],
    [{}, 'give positional or named, or [] for none'],
    [{ positional: Int }, 'needs a list of parameters for positional'],
    [{ positional: undefined, returns: Int }, 'needs a list of parameters for positional'],
    [{ named: [Int] }, 'needs an object of parameters for named'],
    [{ positional: [], named: {} }, 'rename positional to head'],
    [{ head: [Int] }, 'has head without named'],
    [{ tail: [Int] }, 'give positional or named'],
    [{ positional: [], tail: 1 }, 'a list of parameters for tail'],
    [{ positional: [], tail: ['Optional[Int]'] }, 'tail parameter 1 may be left out'],
    [{ positional: [], tail: [Int, { isa: Int, default: 1 }] }, 'tail parameter 2 may be left out'],
    [{ positional: [], tail: [Slurpy(ArrayRef)] }, 'tail parameter 1 may be left out'],
    [{ named: { a: Int }, tail: [{ name: 'a' }] }, 'repeats the name "a"'],
    [{ multiple: [[]], tail: [Int] }, 'has tail beside multiple'],
    [{ multiple: [[Int]], positional: [] }, 'move it into each form'],
    [{ multiple: [] }, 'needs one or more forms'],
    [{ positional: [], coerce: 'yes' }, 'needs true or false for coerce'],
    [{ positional: [], returns: undefined }, 'returns needs a type'],
    [[undefined], 'write () => TheType'],
    [[{ isa: undefined }], 'write () => TheType'],
    [[{ does: undefined }], 'its does needs a type'],
    [[(value: unknown) => value], 'Any.where(test)'],
    [[{ isa: ArrayRef, default: [] }], 'write default: () => …'],
    [[{ isa: Int, default: 1, optional: false }], 'remove optional: false'],
    [[Optional(Int), Str], 'parameter 2 is required, but follows an optional one'],
    [[Slurpy(ArrayRef), Str], 'Slurpy must come last'],
    [{ head: [Slurpy(ArrayRef)], named: {} }, 'Slurpy must come last'],
    [[Slurpy(Int)], 'write Slurpy(ArrayRef(…))'],
    [[{ isa: Slurpy(ArrayRef), optional: true }], 'remove optional and default'],
    [{ named: { rest: Slurpy(ArrayRef) } }, 'write Slurpy(HashRef(…))'],
    [{ named: { a: Slurpy(HashRef), b: Slurpy(HashRef) } }, 'parameter "b" is a second Slurpy'],
    [[{ isa: Int, alias: 'n' }], 'cannot have an alias'],
    [{ named: { a: { isa: Int, alias: 'b' }, b: Int } }, 'has the alias "b", which is taken'],
    [{ named: { a: { isa: Int, name: 'b' } } }, 'is named by its key'],
    [[{ name: 'a' }, { name: 'a' }], 'parameter 2 repeats the name "a"'],
    [[Str.whereAsync(async () => true)], 'put the signature on an async method'],
  ])('%#: names the class, the member and the fix', (spec, fix) => {
    expect(declareStatic(spec)).toThrow(DefinitionError);
    expect(declareStatic(spec)).toThrow('Shop.sell');
    expect(declareStatic(spec)).toThrow(fix);
  });

  test('on an instance method, it is thrown as the class is declared', () => {
    expect(() => {
      class Shop {
        @decorate({ positonal: [Int] }) sell() {}
      }
      return Shop;
    }).toThrow(/sell has no option "positonal"; did you mean "positional"/);
  });

  test('a field or a getter cannot have one', () => {
    expect(() => {
      class Shop {
        @decorate([]) sell = () => 1;
      }
      return Shop;
    }).toThrow(/not on the field .*sell: use signature\(spec, fn\)/);
    expect(() => {
      class Shop {
        @decorate([]) get price() {
          return 1;
        }
      }
      return Shop;
    }).toThrow(/not on the getter .*price/);
  });

  test('a constructor cannot have returns', () => {
    expect(() => {
      @decorate({ positional: [], returns: Int })
      class Shop {}
      return Shop;
    }).toThrow(/Shop cannot check a constructor's result: remove returns/);
  });

  test('the decorator needs its brackets, and one list', () => {
    expect(() => decorate(Int, Str)).toThrow('write @signatureFor([…])');
    expect(() => {
      class Shop {
        @decorate sell() {}
      }
      return Shop;
    }).toThrow(/sell takes one list .*: write @signatureFor\(\[…\]\)/);
  });

  test('signature needs a function', () => {
    expect(() => signature([Int], undefined as any)).toThrow('signature needs a function');
  });
});
