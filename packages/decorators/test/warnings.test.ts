import { IsEmail, MinLength } from 'class-validator';
import { Int, Optional, Str } from '@tt/core';
import { has, model, Model, omitOf, rule, signatureFor } from '@tt/decorators';

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(() => jest.restoreAllMocks());

function expectOneWarning(...parts) {
  expect(warnings).toHaveLength(1);
  for (const part of parts) expect(warnings[0]).toContain(part);
  expect(warnings[0]).not.toContain('hunter2');
}

describe('a rule', () => {
  const answering = (answer) => {
    @model
    class Login extends Model {
      @has(Int) tries;
      @rule() isSound() {
        return answer;
      }
    }
    return Login;
  };

  test.each([['hunter2 is weak'], [new Error('hunter2')], [{ message: 'hunter2' }], [['hunter2']]])(
    'that returns %p passes, with one warning',
    (answer) => {
      const login = answering(answer).parse({ tries: 1 });
      login.tries = 2;
      expectOneWarning('Login.isSound', '@rule({ message })');
    },
  );

  test.each([[true], [3], [/a/.exec('a')]])('that returns %p draws no warning', (answer) => {
    expect(answering(answer).safeParse({ tries: 1 }).ok).toBe(true);
    expect(warnings).toEqual([]);
  });

  test('that resolves to a message draws the warning too', async () => {
    @model
    class Login extends Model {
      @rule({ async: true }) async isFree() {
        return 'hunter2 is taken';
      }
    }
    await Promise.all([Login.parseAsync({}), Login.parseAsync({})]);
    expectOneWarning('Login.isFree');
  });
});

describe('new', () => {
  test('drops a field that is no attribute, with one warning however late it comes', () => {
    @model
    class User extends Model {
      @has(Str) name;
      note = 'none';
    }
    for (let round = 0; round < 2000; round++)
      new User({ name: 'Ada', [`junk${round}`]: 1, note: undefined });
    new User(new User({ name: 'Ada', note: 'none' }));
    expect(warnings).toEqual([]);
    for (const note of ['hunter2', 'other']) expect(new User({ name: 'Ada', note }).note).toBe('none');
    expectOneWarning('User.note', '@has');
  });

  test('warns of a setter, and through a constructor that only passes its argument on', () => {
    @model
    class User extends Model {
      constructor(args) {
        super(args);
      }
      get note() {
        return 'none';
      }
      set note(_) {}
      get computed() {
        return 1;
      }
    }
    new User({ note: 'hunter2', computed: 2 });
    expectOneWarning('User.note');
  });

  test('warns only of a field left unset where the class reads its input', () => {
    @model
    class User extends Model {
      label;
      forgotten;
      constructor(args) {
        super(args);
        this.label = args.label.toUpperCase();
      }
    }
    @model
    class Built extends Model {
      label = '';
      BUILD(input) {
        this.label = input.label.toUpperCase();
      }
    }
    new User({ label: 'a', forgotten: 'hunter2' });
    new Built({ label: 'a' });
    expectOneWarning('User.forgotten');
  });
});

describe('parse', () => {
  test("drops an attribute's name where it has an initArg, with one warning", () => {
    @model
    class User extends Model {
      @has(Str, { initArg: 'first_name', default: 'anon' }) firstName;
    }
    User.parse({});
    User.parse({ first_name: 'Ada', firstName: 'Bob' });
    expect(warnings).toEqual([]);
    expect(User.parse({ firstName: 'hunter2' }).firstName).toBe('anon');
    User.parse(new URLSearchParams('firstName=hunter2'));
    expectOneWarning('User.firstName', '"first_name"');
  });

  test('is silent where the name is refused, closed to input, or read by another attribute', () => {
    @model({ strict: true })
    class Strict extends Model {
      @has(Optional(Str), { initArg: 'b' }) a;
    }
    @model
    class Swapped extends Model {
      @has(Optional(Str), { initArg: 'b' }) a;
      @has(Optional(Str), { initArg: 'a' }) b;
      @has(Optional(Str), { initArg: null }) c;
    }
    expect(Strict.safeParse({ a: 'x' }).ok).toBe(false);
    expect({ ...Swapped.parse({ a: 'x', c: 'y' }) }).toEqual({ b: 'x' });
    expect(warnings).toEqual([]);
  });
});

describe("class-validator's decorators", () => {
  // They are applied by hand, since they have only the legacy form.
  const checking = (key, decorator) => (target) => void decorator(target.prototype, key);

  test('on a model or its parent draw one warning, which its subclasses do not repeat', () => {
    @checking('email', IsEmail())
    class Contact {}
    @model
    @checking('name', MinLength(5))
    class User extends Contact {
      @has(Str) name = 'Ada';
    }
    @model
    class Admin extends User {}
    expect(new Admin().name).toBe('Ada');
    expectOneWarning('User.name, User.email', '@has');
  });

  test('draw none on a class that only has a signature', () => {
    @signatureFor([])
    @checking('email', IsEmail())
    class Contact {}
    expect(new Contact()).toBeInstanceOf(Contact);
    expect(warnings).toEqual([]);
  });
});

test('delete is refused for a required attribute, which a copy can leave out', () => {
  @model
  class User extends Model {
    @has(Str) name;
    @has(Str) password;
  }
  const user = new User({ name: 'Ada', password: 'hunter2' });
  expect(() => delete user.password).toThrow(/Cannot delete property 'password'/);
  expect({ ...omitOf(User, ['password']).parse(user) }).toEqual({ name: 'Ada' });
});
