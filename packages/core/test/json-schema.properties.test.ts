import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { toJSONSchema } from '@tt/core';
import { anyValue, cases, seeded } from './arbitraries';

const options = {
  strictTypes: false,
  strictTuples: false,
  ownProperties: true,
  validateFormats: false,
  code: { optimize: false },
};
const judges = { 'draft-2020-12': new Ajv2020(options), 'draft-07': new Ajv(options) };

// Ajv passes over a property named __proto__, and its `const` and `enum` call an object's own `constructor`.
const isFair = (thing) => !/__proto__|constructor/.test(JSON.stringify(thing));

describe.each(Object.keys(judges))('with Ajv as the judge of %s', (target: any) => {
  test('the exported schema and check agree', () => {
    let passes = 0;
    fc.assert(
      fc.property(cases({ json: true }), ({ make, values }) => {
        const type = make();
        const schema = toJSONSchema(type, { target });
        fc.pre(isFair(schema));
        const accepts = judges[target].compile(schema);
        for (const value of values.filter(isFair)) {
          passes += Number(type.check(value));
          expect([value, accepts(value)]).toEqual([value, type.check(value)]);
        }
      }),
      seeded(150),
    );
    expect(passes).toBeGreaterThan(200);
  });

  test('no schema is stricter than its type, for input or for output', () => {
    const isJson = (value) => {
      try {
        return fc.stringify(JSON.parse(JSON.stringify(value))) === fc.stringify(value);
      } catch {
        return false;
      }
    };
    fc.assert(
      fc.property(cases(), fc.array(anyValue({ json: true })), ({ make, values }, more) => {
        const type = make();
        const schemas = [
          toJSONSchema(type, { target, io: 'input' }),
          toJSONSchema(type, { target, io: 'output' }),
        ];
        fc.pre(isFair(schemas));
        const [input, output] = schemas.map((schema) => judges[target].compile(schema));
        for (const value of [...values, ...more].filter(isJson).filter(isFair)) {
          if (type.safeParse(value).ok)
            expect([value, schemas[0], input(value)]).toEqual([value, schemas[0], true]);
          if (type.check(value))
            expect([value, schemas[1], output(value)]).toEqual([value, schemas[1], true]);
        }
      }),
      seeded(100),
    );
  });
});
