import {
  Any,
  ArrayRef,
  Bool,
  HashRef,
  Int,
  Maybe,
  Num,
  Optional,
  Slurpy,
  Str,
  ValidationError,
} from '@tt/core';
import { signatureFor } from '@tt/decorators';

class Calculator {
  unit = 'm';
  calls = 0;

  @signatureFor({ positional: [Int, Int] })
  add(a: any, b: any) {
    this.calls++;
    return a + b;
  }

  @signatureFor([
    { isa: Int, name: 'width' },
    { isa: Str, default: (self: Calculator) => self.unit },
  ])
  label(...given: any[]) {
    return given;
  }

  @signatureFor([Int, { isa: Str, default: 'x' }, Optional(Bool), { isa: Num, optional: true }])
  pad(...given: any[]) {
    return given;
  }

  @signatureFor([Int, { isa: Str, default: 'x' }, Slurpy(ArrayRef(Num))])
  gather(...given: any[]) {
    return given;
  }

  @signatureFor([Str, Slurpy(HashRef(Int))])
  pairs(...given: any[]) {
    return given;
  }

  @signatureFor([Maybe(Int)])
  maybe(...given: any[]) {
    return given;
  }

  @signatureFor([])
  nothing() {
    return 'done';
  }

  @signatureFor({ positional: [Any], returns: Str })
  echo(value: any) {
    return value;
  }

  @signatureFor({ returns: Int })
  count(...given: any[]) {
    return given.length || 'none';
  }

  @signatureFor([() => Calculator])
  same(other: any) {
    return other === this;
  }

  @signatureFor([Int])
  static twice(value: any) {
    return [this.name, value * 2];
  }
}

class Scientific extends Calculator {}

class Early {
  @signatureFor([Int])
  detached(value: any) {
    return value;
  }
}

function refusal(call: () => unknown) {
  try {
    call();
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
  throw new Error('The call was accepted');
}

// esbuild renames a class that refers to itself.
const { name } = Calculator;
const calculator: any = new Scientific();

describe('positional parameters', () => {
  test('good arguments reach the body', () => {
    expect(calculator.add(2, 3)).toBe(5);
    expect(calculator.nothing()).toBe('done');
  });

  test('an error names the declaring class, the method and each bad parameter, and the body does not run', () => {
    const fresh = new Scientific();
    const error = refusal(() => fresh.add('2', 0.5));
    expect(error.message).toBe(
      `${name}.add(argument 1): expected Int, got "2" (coerce: true would convert it)\n${name}.add(argument 2): expected Int, got 0.5`,
    );
    expect(error.issues.map(({ path, code }) => [path, code])).toEqual([
      [[0], 'type'],
      [[1], 'type'],
    ]);
    expect(fresh.calls).toBe(0);
  });

  test('a parameter with a name is called that', () => {
    const error = refusal(() => calculator.label('wide'));
    expect(error.message).toBe(`${name}.label(width): expected Int, got "wide"`);
    expect(error.issues[0].path).toEqual(['width']);
  });

  test('missing and surplus arguments are errors', () => {
    expect(() => calculator.add(1)).toThrow(
      'Calculator.add(argument 2): required but missing (expected Int)',
    );
    expect(() => calculator.add(1, 2, 3)).toThrow('Calculator.add(): takes at most 2 arguments, got 3');
    expect(() => calculator.nothing(undefined)).toThrow('takes no arguments, got 1');
  });

  test('a Maybe must be given, though it may be undefined', () => {
    expect(calculator.maybe(undefined)).toEqual([undefined]);
    expect(() => calculator.maybe()).toThrow('required but missing');
  });

  test.each([
    [[1], [1, 'x']],
    [
      [1, undefined],
      [1, 'x'],
    ],
    [
      [1, undefined, true],
      [1, 'x', true],
    ],
    [
      [1, 'y', undefined, 0.5],
      [1, 'y', undefined, 0.5],
    ],
  ])('defaults fill %j, and what is optional stays left out', (given, seen) => {
    expect(calculator.pad(...given)).toStrictEqual(seen);
  });

  test('null is neither left out nor defaulted', () => {
    expect(refusal(() => calculator.pad(1, null, null, null)).issues).toHaveLength(3);
  });

  test('a default function gets this, and its value is checked', () => {
    const fresh = new Calculator();
    expect(fresh.label(3)).toEqual([3, 'm']);
    fresh.unit = 7 as any;
    expect(() => fresh.label(3)).toThrow('Calculator.label(argument 2): expected Str, got 7');
  });

  test('a Slurpy takes the rest, and an error gives the place of the argument', () => {
    expect(calculator.gather(1)).toEqual([1, 'x']);
    expect(calculator.gather(1, undefined, 2, 3.5)).toEqual([1, 'x', 2, 3.5]);
    expect(() => calculator.gather(1, 'y', 2, '3')).toThrow('Calculator.gather(argument 4): expected Num');
  });

  test('a Slurpy hash takes keys and values', () => {
    expect(calculator.pairs('a', 'x', 1, 'y', 2)).toEqual(['a', 'x', 1, 'y', 2]);
    expect(() => calculator.pairs('a', 'x', 'one')).toThrow('Calculator.pairs(x): expected Int');
    expect(() => calculator.pairs('a', 'x')).toThrow('pairs of a key and a value');
  });

  test('a class can name itself', () => {
    expect(calculator.same(calculator)).toBe(true);
    expect(calculator.same(new Calculator())).toBe(false);
    expect(() => calculator.same({})).toThrow('Calculator.same(argument 1)');
  });
});

describe('returns', () => {
  test('the result is checked', () => {
    expect(calculator.echo('a')).toBe('a');
    const error = refusal(() => calculator.echo(1));
    expect(error.message).toBe(`${name}.echo() return value: expected Str, got 1`);
    expect(error.issues[0].path).toEqual(['return']);
  });

  test('alone, it leaves the arguments free', () => {
    expect(calculator.count(1, 'a', null)).toBe(3);
    expect(() => calculator.count()).toThrow('return value: expected Int');
  });

  test('a promise is checked by what it resolves to', async () => {
    await expect(calculator.echo(Promise.resolve('a'))).resolves.toBe('a');
    await expect(calculator.echo(Promise.resolve(1))).rejects.toThrow('return value: expected Str');
  });
});

describe('the method', () => {
  test('keeps its name and length, stays the same function, and is not enumerable', () => {
    const { add } = Calculator.prototype;
    calculator.add(1, 2);
    expect([add.name, add.length]).toEqual(['add', 2]);
    expect(calculator.add).toBe(add);
    expect(Object.keys(Calculator.prototype)).toEqual([]);
  });

  test('may be static, and then has the class as this', () => {
    expect(Scientific.twice(2)).toEqual(['Scientific', 4]);
    expect(() => Scientific.twice('2')).toThrow('Calculator.twice(argument 1)');
  });

  test('names its class even if it is first called detached', () => {
    const { detached } = new Early();
    expect(() => detached('x')).toThrow('Early.detached(argument 1)');
  });
});
