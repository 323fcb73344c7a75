// The manual's recipe for settings, against the real `process.env`.
import { format, inspect } from 'node:util';
import { ArrayRef, Bool, IntRange, parserFor, Str, StrLength, WebUrl } from '@tt/core';
import { de } from '@tt/core/locales';
import { has, model, Model, toPlain } from '@tt/decorators';

@model({ keys: 'SCREAMING_SNAKE_CASE', frozen: true })
class Settings extends Model<Settings> {
  @has(IntRange(1, 65535)) readonly shopPort: number = 3000;
  @has(Bool) readonly shopVerbose: boolean = false;
  @has(ArrayRef(Str)) readonly shopHosts: string[] = [];
  @has(StrLength(12), { hidden: true }) readonly shopToken!: string;
  @has(WebUrl, { hidden: true, default: 'https://example.com' }) readonly shopHook!: string;
}

function withVariables(variables, options = {}) {
  Object.assign(process.env, variables);
  try {
    return parserFor(Settings, { text: true, ...options }).parse(process.env);
  } catch (error) {
    return error;
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
  }
}

/** The ways in which a value gets into a log. */
const printed = (value) => [inspect(value), inspect({ ...value }), format('%s %j', value, value)].join('\n');

test('variables are read as text, a blank one takes its default, and others are ignored', () => {
  const settings = withVariables({
    SHOP_PORT: '',
    SHOP_VERBOSE: 'on',
    SHOP_HOSTS: 'a',
    SHOP_TOKEN: 'hunter2hunter2',
  });
  expect(toPlain(settings)).toEqual({ SHOP_PORT: 3000, SHOP_VERBOSE: true, SHOP_HOSTS: ['a'] });
  expect(settings.shopToken).toBe('hunter2hunter2');
  expect(printed(settings) + format('%o', settings)).not.toContain('hunter2');
});

test.each([[undefined], [de]])('a refusal names each bad variable, and shows no secret', (messages) => {
  const variables = {
    SHOP_PORT: '80a',
    SHOP_TOKEN: 'hunter2',
    SHOP_HOOK: 'ada:hunter2@',
    SHOP_OTHER: 'hunter2',
  };
  const error = withVariables(variables, { messages });
  expect(error.issues.map(({ path, received }) => `${path} ${received}`)).toEqual([
    'SHOP_PORT "80a"',
    'SHOP_TOKEN a string',
    'SHOP_HOOK a string',
  ]);
  expect(printed(error)).not.toContain('hunter2');
});

test('a variable that is not set is reported by its name', () => {
  expect(withVariables({}).message).toBe(
    'Settings.SHOP_TOKEN: required but missing (expected StrLength[12])',
  );
});
