import { ArrayRef, DefinitionError, HasMethods, Int, Num, Optional, Slurpy, Str } from '@tt/core';
import { args, argsPos, compile, signature } from '@tt/decorators';

describe('signature', () => {
  function repeat(this: any, text: string, times: number) {
    return this.prefix + text.repeat(times);
  }
  const checked: any = signature({ positional: [Str, { isa: Int, default: 2 }], returns: Str }, repeat);

  test('it keeps this, name and length', () => {
    expect(checked.call({ prefix: '>' }, 'a')).toBe('>aa');
    expect([checked.name, checked.length]).toEqual(['repeat', 2]);
  });

  test('an error names the function', () => {
    expect(() => checked('a', 'b')).toThrow('repeat(argument 2): expected Int, got "b"');
  });

  test('an async function rejects', async () => {
    const double: any = signature([Int], async (value) => value * 2);
    await expect(double(2)).resolves.toBe(4);
    await expect(double('2')).rejects.toThrow('function(argument 1): expected Int');
  });

  test("the body's own exception passes through", () => {
    const fail = signature([], () => {
      throw new RangeError('mine');
    });
    expect(fail).toThrow(RangeError);
  });

  test('does asks for more than isa', () => {
    const take: any = signature([{ isa: Optional(Map), does: HasMethods('peek') }], (value) => value);
    const peekable = Object.assign(new Map(), { peek() {} });
    expect(take(peekable)).toBe(peekable);
    expect(take()).toBeUndefined();
    expect(() => take(new Map())).toThrow('peek');
    expect(() => take({ peek() {} })).toThrow('Map');
  });
});

describe('compile', () => {
  const check = compile(Int, { isa: Str, default: 'x' }, Slurpy(ArrayRef(Num)));

  test('it gives the list of arguments', () => {
    expect(check(1)).toEqual([1, 'x']);
    expect(check(1, 'y', 2, 3)).toEqual([1, 'y', 2, 3]);
  });

  test('an error starts with the parameter', () => {
    expect(() => check(1, 'y', 'z')).toThrow(/^argument 3: expected Num, got "z"$/);
  });
});

describe('args', () => {
  test('it takes types by name, and gives a new object', () => {
    const input = Object.freeze({ name: 'Ann' });
    expect(args(input, { name: 'Str', age: { isa: 'Int', default: 0 } })).toEqual({ name: 'Ann', age: 0 });
  });

  test('parameters that are used again give the same answers', () => {
    const parameters = { name: Str, age: { isa: Int, coerce: true } };
    for (let round = 0; round < 3; round++) {
      expect(args({ name: 'Ann', age: '4' }, parameters)).toEqual({ name: 'Ann', age: 4 });
      expect(() => args({ name: 1, age: 4 }, parameters)).toThrow(/^name: expected Str, got 1$/);
    }
  });

  test('parameters that are not an object are a DefinitionError', () => {
    expect(() => args({}, undefined as any)).toThrow(DefinitionError);
  });
});

describe('argsPos', () => {
  test('it checks an array, and leaves it as it was', () => {
    const list = Object.freeze([1]);
    expect(argsPos(list, ['Int', { isa: 'Str', default: 'x' }])).toEqual([1, 'x']);
    expect(() => argsPos([1, 2], [Int])).toThrow(/^takes at most 1 argument, got 2$/);
  });

  test('it checks arguments', () => {
    const first: any = function () {
      // eslint-disable-next-line prefer-rest-params
      return argsPos(arguments, [Int, 'Optional[Str]']);
    };
    expect(first(1)).toEqual([1]);
    expect(() => first()).toThrow('argument 1: required but missing');
  });

  test('it refuses what is no list', () => {
    expect(() => argsPos('ab' as any, [Str, Str])).toThrow('argsPos needs an array');
  });
});
