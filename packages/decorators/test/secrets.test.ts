import { Password, Str, toType } from '@tt/core';
import { has, model, Model, write } from '@tt/decorators';
import { inspect } from 'node:util';

test('the value under an unknown key is not shown, though no attribute is sensitive', () => {
  @model({ strict: true })
  class Search extends Model {
    @has(Str) text;
  }
  expect(Search.safeParse({ text: 'a', token: 'hunter2' })).toMatchObject({
    issues: [{ code: 'unknown_key', received: 'a string' }],
  });
});

test('new does not show input that it refuses as a whole, if the model has a secret', () => {
  @model
  class Login extends Model {
    @has(Password) password;
  }
  expect(() => new Login('{"password":"hunter2"}')).toThrow(/got a string$/);
});

test.each([{ is: 'bare' }, { frozen: true }])(
  'a hidden attribute stays hidden in a model with %j',
  (options) => {
    @model(options)
    class Session extends Model {
      @has(Str) user;
      @has(Str, { hidden: true }) token;
    }
    const session = new Session({ user: 'ada', token: 'hunter1' });
    if (options.is) write(session, 'token', 'hunter2');
    expect(session.token).toMatch('hunter');
    expect(Object.keys(session)).toEqual(['user']);
    expect(JSON.stringify(session) + inspect(session)).not.toMatch('hunter');
  },
);

test('JSON Schema leaves out the default of a sensitive or hidden attribute', () => {
  @model
  class Database extends Model {
    @has(Str, { default: 'ada' }) user;
    @has(Password, { default: 'hunter1' }) password;
    @has(Str, { default: 'hunter2', hidden: true }) token;
  }
  const schema = toType(Database)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  expect(schema).toMatchObject({ properties: { user: { default: 'ada' } } });
  expect(JSON.stringify(schema)).not.toMatch('hunter');
});
