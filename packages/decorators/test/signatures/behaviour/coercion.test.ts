import { Any, ArrayRef, configure, Int, Num, Optional, Slurpy, Str } from '@tt/core';
import { signatureFor } from '@tt/decorators';

const log: string[] = [];
function noting<T>(what: string, result: (value: any) => T) {
  return (value: any) => {
    log.push(what);
    return result(value);
  };
}
function logOf(call: () => unknown) {
  log.length = 0;
  call();
  return [...log];
}

const Rounded = Int.plusCoercions(Num, noting('round', Math.round));
const Even = Int.where(noting('even', (value) => value % 2 === 0));
const Trimmed = Str.preprocess(noting('trim', (value) => (typeof value === 'string' ? value.trim() : value)));

class Meter {
  @signatureFor([Rounded, Trimmed, Int])
  usual(...given: any[]) {
    return given;
  }

  @signatureFor({
    positional: [Int, { isa: Rounded, coerce: false }, Slurpy(ArrayRef(Int))],
    coerce: true,
  })
  reading(...given: any[]) {
    return given;
  }

  @signatureFor({ positional: [Rounded, Trimmed, { isa: Int, coerce: true }], coerce: false })
  exact(...given: any[]) {
    return given;
  }

  @signatureFor({ named: { page: { isa: Optional(Int), default: 1 } }, coerce: true })
  query(options: any) {
    return options;
  }

  @signatureFor([ArrayRef(Even), Rounded, { isa: Int, default: noting('default', () => 1) }, Optional(Str)])
  counted(...given: any[]) {
    return given;
  }

  @signatureFor({ positional: [Any], returns: Rounded })
  echo(value: any) {
    return value;
  }

  @signatureFor({ named: { size: Rounded, step: { isa: Even, default: 2, alias: 'by' }, unit: Str } })
  named(options: any) {
    return options;
  }

  @signatureFor({
    multiple: [
      [Str, { isa: Str, default: 'text' }],
      [Int, { isa: Str, default: 'number' }],
    ],
  })
  either(...given: any[]) {
    return given;
  }

  @signatureFor([Int, { isa: Str, default: 'x' }])
  plain(...given: any[]) {
    return given;
  }
}

const meter: any = new Meter();

describe('coercion in a signature', () => {
  test('by default, declared coercions and preprocess apply, and text is not read', () => {
    expect(meter.usual(1.6, ' a ', 3)).toEqual([2, 'a', 3]);
    expect(meter.usual(1, ' a ', 3)).toEqual([1, 'a', 3]);
    expect(() => meter.usual(1, 'a', '3')).toThrow('Meter.usual(argument 3): expected Int, got "3"');
  });

  test('coerce: true reads text, and a parameter can opt out', () => {
    expect(meter.reading('1', 2, '3', 4)).toEqual([1, 2, 3, 4]);
    expect(() => meter.reading('1', 2.5)).toThrow('argument 2');
    expect(() => meter.reading('0x10', 2)).toThrow('argument 1');
  });

  test('coerce: false turns everything off, and a parameter can opt in', () => {
    expect(meter.exact(1, ' a ', '3')).toEqual([1, ' a ', 3]);
    expect(() => meter.exact(1.5, 'a', 3)).toThrow('argument 1');
  });

  test('blank text that is read as missing gets the default', () => {
    expect(meter.query({ page: '' })).toEqual({ page: 1 });
    expect(meter.query({ page: '4' })).toEqual({ page: 4 });
  });

  test('the result is coerced as the arguments are', () => {
    expect(meter.echo(2.4)).toBe(2);
  });

  test('a test, a coercion and a default each run once, whether the call passes or not', () => {
    expect(logOf(() => meter.counted([2], 1.5))).toEqual(['even', 'round', 'default']);
    const failing = () => expect(() => meter.counted([3], 1.5, undefined, 0)).toThrow('argument 4');
    expect(logOf(failing)).toEqual(['even', 'round', 'default']);
  });
});

describe('checkSignatures: false', () => {
  function unchecked(check: () => void) {
    configure({ checkSignatures: false });
    try {
      check();
    } finally {
      configure({ checkSignatures: true });
    }
  }

  test('it skips the checks, even of a method that is already in use, until it is turned back on', () => {
    meter.plain(1);
    unchecked(() => {
      expect(meter.plain('a')).toEqual(['a', 'x']);
      expect(meter.plain()).toEqual([undefined, 'x']);
      expect(meter.plain(1, 2, 3)).toEqual([1, 2, 3]);
      expect(meter.echo('a')).toBe('a');
    });
    expect(() => meter.plain('a')).toThrow('expected Int');
  });

  test('it keeps defaults, coercions and aliases, and runs no other test', () => {
    unchecked(() => {
      expect(logOf(() => meter.counted([3], 1.5))).toEqual(['round', 'default']);
      expect(meter.named({ size: 1.5, by: 3, other: 1 })).toStrictEqual({ size: 2, step: 3, other: 1 });
      expect(meter.usual('a', ' b ', 'c')).toEqual(['a', 'b', 'c']);
      expect(meter.echo(2.4)).toBe(2);
    });
  });

  test('it still chooses among forms', () => {
    unchecked(() => {
      expect(meter.either(1)).toEqual([1, 'number']);
      expect(meter.either(true)).toEqual([true]);
    });
  });
});
