import { configure, HashRef, Int, Password, Slurpy, Str } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';
import { issuesFrom } from '../behaviour/outcomes';

const lowerKeys = (object) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key.toLowerCase(), value]));

@model
class User extends Model {
  @has(Str.whereAsync(async (name) => name !== 'taken')) name;
}

class Service {
  @signatureFor({ named: { id: Int, others: Slurpy(HashRef(Str).preprocess(lowerKeys)) } })
  find(options) {
    return options;
  }

  @signatureFor({ named: { password: { isa: Password, alias: 'pass' } } })
  logIn(options) {
    return options;
  }

  @signatureFor({ positional: [User] })
  async register(user) {
    return user;
  }
}

const service = new Service();

afterEach(() => configure({ checkSignatures: true }));

test('a key that a Slurpy converts does not replace a checked argument', () => {
  expect(service.find({ id: 1, ID: 'unchecked', Colour: 'red' })).toStrictEqual({ id: 1, colour: 'red' });
});

test('an argument that is given under two names is not shown', () => {
  const logIn = () => service.logIn({ password: 'hunter1', pass: 'hunter2' });
  expect(issuesFrom(logIn)).toEqual(['pass:unknown_key']);
  expect(logIn).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ received: 'a string' })] }),
  );
});

test('with checkSignatures off, a model that is built for an argument still has its async checks', async () => {
  configure({ checkSignatures: false });
  expect(await service.register({ name: 'ada' })).toBeInstanceOf(User);
  await expect(service.register({ name: 'taken' })).rejects.toMatchObject({
    issues: [{ path: [0, 'name'] }],
  });
});
