import { format, inspect } from 'node:util';
import fc from 'fast-check';
import { Any, toType } from '@tt/core';
import { has, model, Model, toPlain } from '@tt/decorators';
import { LAYERS, secretOf, SECRETS, SHOWN, TELLTALES, TEXT } from './hiding-places';
import { DESCRIPTIONS, ONLOOKERS } from './onlookers';

const seeded = (numRuns) => ({ seed: 20240229, numRuns: Number(process.env.RUNS ?? numRuns) });
const nameIn = (table) => fc.constantFrom(...Object.keys(table));

/** All the text in what an action gives or throws: messages, stacks, causes and properties that are not enumerable. */
async function textOf(action: () => unknown): Promise<string> {
  const limits = { depth: null, maxArrayLength: null, maxStringLength: null };
  try {
    return inspect(await action(), limits);
  } catch (error) {
    // Any other error is a mistake in the tables, and would pass for a refusal that shows nothing.
    if (!/^(?:ValidationError|DefinitionError)$/.test(error.name)) throw error;
    return inspect(error, { ...limits, showHidden: true });
  }
}

async function expectNothingShown(type, inputs: unknown[], onlookers: string[]) {
  for (const describe of Object.values(DESCRIPTIONS))
    expect(await textOf(() => describe(type))).not.toMatch(SHOWN);
  for (const onlooker of onlookers) {
    for (const input of inputs)
      expect(`${onlooker}: ${await textOf(() => ONLOOKERS[onlooker](type, input))}`).not.toMatch(SHOWN);
  }
}

test.each(Object.keys(TELLTALES))('with no secret declared, the value is shown by: %s', async (name) => {
  const texts = [TEXT, `{"a":${TEXT}}`, `${TEXT}:x y`].map((input) =>
    textOf(() => TELLTALES[name]().parseAsync(input)),
  );
  expect((await Promise.all(texts)).join()).toMatch(SHOWN);
});

test.each(Object.keys(SECRETS))('a secret is not shown, whichever type is beside it: %s', async (name) => {
  const telltales = SECRETS[name].length > 0 ? Object.keys(TELLTALES) : ['length'];
  for (const telltale of telltales)
    await expectNothingShown(...secretOf(name, telltale), ['parseAsync', 'explain', 'encode', 'decode']);
});

test('a secret is not shown from anywhere in a type, a model or a signature', async () => {
  const layers = fc.array(fc.tuple(nameIn(LAYERS), fc.nat(59)), { maxLength: 4 });
  const onlookers = fc.uniqueArray(nameIn(ONLOOKERS), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      nameIn(SECRETS),
      nameIn(TELLTALES),
      layers,
      onlookers,
      (secret, telltale, around, seenBy) => {
        // A type whose only secret is the source of a coercion has none once its coercions are taken away.
        fc.pre(!secret.startsWith('source') || !around.some(([name]) => name === 'strict'));
        let [type, inputs] = secretOf(secret, telltale);
        for (const [name, choice] of around) {
          const [wrap, place] = LAYERS[name];
          type = toType(wrap(type));
          inputs = inputs.map(place).map((ways, index) => ways[(choice + index) % ways.length]);
        }
        return expectNothingShown(type, inputs, seenBy);
      },
    ),
    seeded(400),
  );
});

test('an instance does not show a hidden value, however it is stored and logged', () => {
  const options = fc.record({
    hidden: fc.constantFrom<any>(true, 'output'),
    is: fc.constantFrom<any>(undefined, 'ro', 'bare'),
    frozen: fc.boolean(),
    isAccessor: fc.boolean(),
    value: fc.constantFrom<unknown>(TEXT, [TEXT], { key: TEXT }),
  });
  fc.assert(
    fc.property(options, ({ hidden, is, frozen, isAccessor, value }) => {
      fc.pre(!isAccessor || (is !== 'bare' && hidden === true));
      @model({ frozen })
      class WithField extends Model<any> {
        @has(Any) name = 'Ada';
        @has(Any, { hidden, is }) token;
      }
      @model({ frozen })
      class WithAccessor extends Model<any> {
        @has(Any) accessor name = 'Ada';
        @has(Any, { hidden: true, is: is === 'bare' ? undefined : is }) accessor token;
      }
      const instance = new (isAccessor ? WithAccessor : WithField)({ token: value });
      expect(instance.token).toBe(value);
      // A value that is hidden only from output is meant to be in a spread.
      for (const shown of [instance, [instance], toPlain(instance), hidden === true && { ...instance }])
        expect(format('%s %o %O %j', shown, shown, shown, shown)).not.toMatch(SHOWN);
    }),
    seeded(100),
  );
});
