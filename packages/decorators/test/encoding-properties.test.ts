import fc from 'fast-check';
import { decode, Dict, encode, Optional, SetRef, ValidationError } from '@tt/core';
import { computed, has, model, Model, revalidate } from '@tt/decorators';
import { seeded } from '../../core/test/arbitraries';
import { encodables } from '../../core/test/encoding/arbitraries';
import { expectLaws } from '../../core/test/encoding/laws';
import { scenario } from './random-models/arbitraries';
import { declareModel, Real } from './random-models/real';

// Random input has keys that a model warns of.
beforeAll(() => void jest.spyOn(console, 'warn').mockImplementation());

/** Runs a random step, which the model may well refuse. */
function succeeds(step) {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

test('an instance of a model with any options comes back as it is after any writes, if it is valid', () => {
  let returned = 0;
  fc.assert(
    fc.property(scenario, ({ model: declaration, uses }) => {
      const Class = declareModel(declaration, []);
      Class.prototype.attributeNames = declaration.attributes.map(({ key }) => key);
      for (const { input, via, actions } of uses) {
        const real = new Real(Class, declaration);
        if (!succeeds(() => real.construct(input, via))) continue;
        for (const [name, ...args] of actions) succeeds(() => real[name](...args));
        // A lazy default that is not valid shows when it is read.
        if (!succeeds(() => Class.prototype.attributeNames.map((key) => real.self[key]))) continue;
        if (revalidate(real.self).length > 0) {
          expect(() => encode(Class, real.self, { hidden: true })).toThrow(ValidationError);
          continue;
        }
        // The random triggers throw for one value, which a default can give without them.
        const isUnlucky = declaration.attributes.some(
          ({ key, options }) => options.trigger && real.self[key] === 13,
        );
        if (isUnlucky) continue;
        expect(expectLaws(Class, real.self)).toEqual([]);
        const back = new Real(Class, declaration);
        back.self = decode(Class, encode(Class, real.self, { hidden: true }));
        const { frozen, frozenLists } = real.state();
        expect(back.state()).toMatchObject({ frozen, frozenLists });
        returned++;
      }
    }),
    seeded(80),
  );
  expect(returned).toBeGreaterThan(80);
});

test('attributes of any type come back, and JSON.stringify writes them as encode does', () => {
  const options = fc.record({
    frozen: fc.constantFrom(true, false, 'deep' as const),
    strict: fc.boolean(),
    coerce: fc.boolean(),
  });
  const given = encodables(2).chain(({ make, valid }) =>
    valid.map((value) => ({
      make,
      value,
      [fc.toStringMethod]: () => `${make().name} on ${fc.stringify(value)}`,
    })),
  );
  let returned = 0;
  fc.assert(
    fc.property(options, given, (modelOptions, { make, value }) => {
      const type = make();
      @model(modelOptions)
      class Inner extends Model<Inner> {
        @has(type, { coerce: false }) field!: any;
        @has(Optional(Dict({ deep: SetRef(type) })), { coerce: false }) accessor held: any;
        @computed(type) get echo() {
          return this.field;
        }
      }
      Object.assign(Inner.prototype, { attributeNames: ['field', 'held'] });
      const inner = new Inner({ field: value, held: { deep: new Set([value]) } });
      if (expectLaws(SetRef(Inner), new Set([inner])).length > 0) return;
      expect(JSON.stringify(JSON.parse(JSON.stringify(inner)), sortKeys)).toBe(
        JSON.stringify(encode(Inner, inner), sortKeys),
      );
      returned++;
    }),
    seeded(60),
  );
  expect(returned).toBeGreaterThan(45);
});

function sortKeys(_, value) {
  const isTable = Object(value) === value && !Array.isArray(value);
  return isTable ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}
