import { inspect } from 'node:util';
import fc from 'fast-check';
import { seeded } from '../../packages/core/test/arbitraries';
import { COMBINATIONS, CONTAINERS, FAMILIES } from './families';

const oneOf = <T>(items: T[]) => fc.nat(items.length - 1).map((index) => items[index]);
const built = (makers, member) =>
  fc.tuple(oneOf(makers), member, member).map(([make, a, b]: any) => make(a, b));
const perhapsCombined = (type) => fc.oneof({ weight: 2, arbitrary: type }, built(COMBINATIONS, type));
const several = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Types made of a few of a family's, and the family's values, all within the same containers. */
function neighbours({ types, values }, containers) {
  return several(oneOf(types), containers.length > 0 ? 2 : 6).chain((few) => {
    let [type, value]: any[] = [perhapsCombined(oneOf(few)), oneOf(values)];
    for (const container of containers)
      [type, value] = [perhapsCombined(built(container.types, type)), built(container.values, value)];
    return fc.tuple(several(perhapsCombined(type), 12), several(value, 60));
  });
}

/** Holds each claim about two of the types to the values. It counts the claims that some value put to the test. */
function holdClaims(types, values, tested = { subtype: 0, equal: 0 }) {
  const passing = types.map((type) => values.filter((value) => type.check(value)));
  for (const [i, a] of types.entries())
    for (const [j, b] of types.entries()) {
      if (a === b) continue;
      const claims = { subtype: a.isSubtypeOf(b) || b.isSupertypeOf(a), equal: a.equals(b) || b.equals(a) };
      if (!claims.subtype && !claims.equal) continue;
      const strays = passing[i].filter((value) => !passing[j].includes(value));
      if (strays.length > 0) throw new Error(`${inspect(strays[0])} passes ${a.name} and not ${b.name}`);
      // A claim about a type that passes none of the values, or all, could not have failed.
      if (passing[i].length === 0 || passing[j].length === values.length) continue;
      tested.subtype += Number(claims.subtype);
      tested.equal += Number(claims.equal);
    }
  return tested;
}

describe('what passes a type passes each of its supertypes, and each type that equals it', () => {
  test('for every pair of plain types', () => {
    const all = Object.values(FAMILIES);
    const tested = holdClaims(
      all.flatMap(({ types }) => types),
      all.flatMap(({ values }) => values),
    );
    expect(tested.subtype).toBeGreaterThan(200);
  });

  test.each(Object.keys(CONTAINERS))('for every pair of %s', (name) => {
    const { types, values } = CONTAINERS[name];
    const [narrow, wide] = FAMILIES.numbers.types;
    const tested = holdClaims(
      types.flatMap((make) => [make(narrow, narrow), make(wide, wide)]),
      values.flatMap((make) => [make(1, 1), make(1, 0.5), make(0.5, 1), make(1, 'a')]),
    );
    expect(tested.subtype).toBeGreaterThan(types.length);
  });

  test.each(Object.keys(FAMILIES))('for random types made of %s', (name) => {
    const tested = { subtype: 0, equal: 0 };
    const cases = fc
      .array(oneOf(Object.values(CONTAINERS)), { maxLength: 2 })
      .chain((containers) => neighbours(FAMILIES[name], containers));
    fc.assert(
      fc.property(cases, ([types, values]) => void holdClaims(types, values, tested)),
      seeded(100),
    );
    expect(tested.subtype).toBeGreaterThan(500);
    expect(tested.equal).toBeGreaterThan(50);
  });
});
