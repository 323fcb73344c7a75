import { ArrayRef, Email, Int, NonEmptyStr, parserFor, Str, StrLength } from '@tt/core';
import { has, model, Model, pickOf, rule } from '@tt/decorators';

const said = (result) => result.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

@model
class Signup extends Model<Signup> {
  @has(StrLength(2), {
    initArg: 'full_name',
    messages: { missing: 'Tell us your name', too_small: (name) => `${name} is too short` },
  })
  name!: string;
  @has(ArrayRef(Email), { messages: { type: 'Give a list', format: 'not used', custom: 'not used' } })
  emails: string[] = [];

  @rule({ uses: ['emails'], path: 'emails', message: 'has too many' })
  hasFew() {
    return this.emails.length < 2;
  }
}

@model
class Terse extends Signup {
  @has({ messages: { too_small: 'Short' } }) name!: string;
}

@model
class Lenient extends Signup {
  @has(StrLength(1)) name!: string;
}

@model({ coerce: true })
class Form extends Model<Form> {
  @has(Int, { messages: { missing: 'How old?' } }) age!: number;
  @has(NonEmptyStr, { messages: { missing: 'Who?' } }) name!: string;
  @has(NonEmptyStr, { messages: { missing: 'Where?', too_small: 'Not blank' } }) town!: string;
}

@model
class Account extends Model<Account> {
  @has(Str.whereAsync(async (name) => name !== 'root', { code: 'taken' }), {
    messages: { taken: 'Pick another' },
  })
  name!: string;
}

const Picked = pickOf(Signup, ['name']);

test("an attribute's messages reword its issues by code, and no others", () => {
  expect(said(Signup.safeParse({ emails: 1 }))).toEqual([
    'full_name: Tell us your name',
    'emails: Give a list',
  ]);
  expect(said(Signup.safeParse({ full_name: 'A' }))).toEqual(['full_name: A is too short']);
  expect(said(Signup.safeParse({ full_name: 1 }))).toEqual(['full_name: must be text']);
});

test('its members and the rules keep their own messages', () => {
  const withEmails = (emails) => said(Signup.safeParse({ full_name: 'Ada', emails }));
  expect(withEmails(['x'])).toEqual(['emails.0: must be an email address, such as name@example.com']);
  expect(withEmails(['a@b.c', 'd@e.f'])).toEqual(['emails: has too many']);
});

test('they apply to writes', () => {
  const signup = Signup.parse({ full_name: 'Ada' });
  expect(() => (signup.name = 'A')).toThrow('A is too short');
  expect(() => (signup.name = undefined)).toThrow('Tell us your name');
});

test('a subclass inherits or replaces them, and a derived model keeps them', () => {
  expect(said(Terse.safeParse({ full_name: 'A' }))).toEqual(['full_name: Short']);
  expect(said(Terse.safeParse({}))).toEqual(['full_name: is required']);
  expect(said(Lenient.safeParse({}))).toEqual(['full_name: Tell us your name']);
  expect(said(Picked.safeParse({}))).toEqual(['full_name: Tell us your name']);
});

test('a blank field gets the message for missing, unless its own refusal has one', () => {
  const { issues } = Form.safeParse({ age: '', name: '', town: '' });
  expect(issues.map(({ message }) => message)).toEqual(['How old?', 'Who?', 'Not blank']);
});

test('they apply to async checks', async () => {
  expect(said(await Account.safeParseAsync({ name: 'root' }))).toEqual(['name: Pick another']);
  expect((await Account.parseAsync({ name: 'ada' })).name).toBe('ada');
});

test("a parser's messages function sees them", () => {
  const parser = parserFor(Signup, { messages: ({ message }) => message.toUpperCase() });
  expect(said(parser.safeParse({}))).toEqual(['full_name: TELL US YOUR NAME']);
});
