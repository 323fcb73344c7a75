import {
  Any,
  ArrayRef,
  Bool,
  configure,
  Dict,
  HashRef,
  Int,
  Maybe,
  Num,
  Optional,
  Slurpy,
  Str,
} from '@tt/core';
import { currentLinker } from '@tt/core/internal';
import { signature } from '@tt/decorators';
import fc from 'fast-check';

const type = fc.constantFrom<any>(
  Any,
  Int,
  Str,
  Maybe(Bool),
  ArrayRef(Int),
  Dict({ a: Int }),
  () => Int,
  ArrayRef(() => Int),
  Int.plusCoercions(Num, Math.round),
  Int.where((value) => value > 0),
  Any.preprocess((value) => value ?? 0),
);
const coerce = fc.constantFrom(undefined, undefined, true, false);
const required = fc.record({ isa: type, coerce });
const optional = fc.oneof(
  type.map((isa) => Optional(isa)),
  fc.record({ isa: type, coerce, default: fc.constantFrom<unknown>(1, 'a', null, () => 2) }),
);
const upToTwo = <T>(each: fc.Arbitrary<T>) => fc.array(each, { maxLength: 2 });
const list = fc.tuple(upToTwo(required), upToTwo(optional)).map((parts) => parts.flat());
const rest = fc.constantFrom<unknown[]>(
  [],
  [],
  [Slurpy(ArrayRef(Int))],
  [Slurpy(Any)],
  [Slurpy(HashRef(Int))],
);
const named = fc.record(
  { a: required, b: optional, c: required.map((each) => ({ ...each, optional: true, alias: 'd' })) },
  { requiredKeys: [] },
);
const form = fc.oneof(
  fc.tuple(list, rest).map((parts) => ({ positional: parts.flat() })),
  fc.record({ head: fc.oneof(fc.constant([]), list), named }),
  fc
    .tuple(list, rest, upToTwo(required))
    .map(([first, more, tail]) => ({ positional: [...first, ...more], tail })),
  fc.record({ head: upToTwo(optional), named, tail: upToTwo(required) }),
);
const spec = fc
  .tuple(
    fc.oneof(form, form, fc.record({ multiple: fc.array(form, { minLength: 1, maxLength: 3 }) })),
    fc.constantFrom({}, {}, { returns: ArrayRef(Any, 1, 2) }),
  )
  .map(([forms, returns]) => ({ ...forms, ...returns }));

const simple = fc.constantFrom<unknown>(1, 1, 1, -1, 1.5, 'a', '2', '', true, null, undefined, [1], { a: 1 });
const value = fc.oneof(
  simple,
  simple,
  fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), simple, { maxKeys: 3 }),
);
const calls = fc.array(fc.array(value, { maxLength: 4 }), { minLength: 20, maxLength: 20 });

function outcomes(given: any, lists: unknown[][], compile: boolean) {
  configure({ compile });
  const checked: any = signature(given, (...seen: unknown[]) => seen);
  return lists.map((each) => {
    try {
      return { seen: checked(...each) };
    } catch (error: any) {
      if (error.name !== 'ValidationError') throw error;
      return { issues: error.issues, message: error.message };
    }
  });
}

const { generates } = currentLinker();
afterEach(() => configure({ compile: generates, checkSignatures: true }));

test.each([true, false])(
  'compiled and interpreted calls agree, with checkSignatures: %s',
  (checkSignatures) => {
    configure({ checkSignatures });
    let accepted = 0;
    const agree = fc.property(spec, calls, (given, lists) => {
      const before = JSON.stringify(lists);
      const interpreted = outcomes(given, lists, false);
      expect(outcomes(given, lists, true)).toStrictEqual(interpreted);
      expect(JSON.stringify(lists)).toBe(before);
      accepted += interpreted.filter((outcome) => 'seen' in outcome).length;
    });
    fc.assert(agree, { seed: 4, numRuns: 100 });
    expect(accepted).toBeGreaterThan(100);
  },
);

test('a call that passes goes through generated code in the compiled mode only', () => {
  const stack = signature([Int, Str], () => new Error().stack!)(1, 'a');
  expect(/tt\/wrap_function-\d+\.js/.test(stack)).toBe(generates);
  expect(/\bparsing\b/.test(stack)).toBe(!generates);
});
