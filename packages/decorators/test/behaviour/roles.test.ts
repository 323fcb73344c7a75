import { DefinitionError, Int, NonEmptyStr } from '@tt/core';
import {
  after,
  around,
  before,
  ConsumerOf,
  does,
  has,
  model,
  Model,
  role,
  rule,
  signatureFor,
  withRoles,
} from '@tt/decorators';
import { issuesIn } from './outcomes.js';

const log = [];

const Named = role('Named', (Base) => {
  class WithName extends Base {
    @has(NonEmptyStr, { predicate: 'hasName' }) name!: string;

    @rule({ uses: ['name'] })
    isPolite() {
      return this.name !== 'rude';
    }

    BUILD() {
      log.push('named');
    }
  }
  return WithName;
});

const Greets = role(
  'Greets',
  (Base) =>
    class extends Base {
      greet() {
        return `hello from ${this.name}`;
      }
    },
  { requires: ['name'] },
);

const Audited = role(
  'Audited',
  (Base) => {
    class WithAudit extends Base {
      @before('save')
      audit(...args) {
        log.push(`audit ${args}`);
      }
    }
    return WithAudit;
  },
  { requires: ['save'] },
);

@model
class Person extends withRoles(Model, Named, Greets, Audited) {
  @has(Int) age = 0;

  save(where) {
    log.push('save');
    return where;
  }
}

@model
class Employee extends withRoles(Person, Named) {
  @after('save')
  notify(where) {
    log.push(`notify ${where}`);
  }

  @around('greet')
  loudly(next, suffix) {
    return next().toUpperCase() + suffix;
  }
}

class Store {
  async save(item) {
    await undefined;
    log.push('save');
    return item;
  }
}

class AuditedStore extends withRoles(Store, Audited) {}

class GuardedStore extends Store {
  @before('save')
  async permit(item) {
    if (item === 'forbidden') throw new Error('not allowed');
  }

  @after('save')
  done() {
    log.push('done');
  }
}

const Shouts = role(
  'Shouts',
  (Base) =>
    class extends withRoles(Base, Greets) {
      override greet() {
        return super.greet().toUpperCase();
      }
    },
);

@model
class Crier extends withRoles(Model, Named, Shouts) {}

@model
class Mime extends withRoles(Model, Named, Greets, Shouts) {
  override greet() {
    return '';
  }
}

class SignedStore extends Store {
  @before('save')
  @signatureFor([Int])
  inner(item) {
    log.push(item);
  }

  @signatureFor([NonEmptyStr.or(Int)])
  @before('save')
  outer(item) {
    log.push(item);
  }
}

@signatureFor([])
class Signed {}
class UncheckedSigned extends withRoles(Signed, Named) {}

class Nameless extends withRoles(Object, Greets) {}
class Unchecked extends withRoles(Object, Named) {}

describe('a role', () => {
  test('adds attributes, rules, methods and a BUILD', () => {
    log.length = 0;
    const person = new Person({ name: 'a' });
    expect(person).toEqual({ name: 'a', age: 0 });
    expect([person.greet(), person.hasName(), ...log]).toEqual(['hello from a', true, 'named']);
    expect(issuesIn(Person.safeParse({ name: 'rude', age: 'x' }))).toEqual(['age:type', ':custom']);
  });

  test('is applied once, however often it is asked for', () => {
    log.length = 0;
    new Employee({ name: 'a' });
    expect(log).toEqual(['named']);
  });

  test('shows to does and ConsumerOf, in subclasses too', () => {
    const employee = new Employee({ name: 'a' });
    expect([
      does(employee, Greets),
      does(Employee, Named),
      does(new Store(), Audited),
      does(null, Named),
    ]).toEqual([true, true, false, false]);
    expect(ConsumerOf(Named, Audited).check(employee)).toBe(true);
    expect(ConsumerOf(Named, Audited).check(new AuditedStore())).toBe(false);
    expect(ConsumerOf(Named).check(Employee)).toBe(false);
    expect(ConsumerOf(Named, Audited).isSubtypeOf(ConsumerOf(Named))).toBe(true);
  });

  test("may build on another; the later role's method wins, and the class's own over both", () => {
    const crier = new Crier({ name: 'a' });
    expect([does(crier, Greets), crier.greet()]).toEqual([true, 'HELLO FROM A']);
    expect(new Mime({ name: 'a' }).greet()).toBe('');
  });

  test('refuses a class that lacks what it requires', () => {
    expect(() => new Nameless()).toThrow('Nameless lacks name, which the role Greets requires');
  });

  test('with attributes needs a model', () => {
    expect(() => new Unchecked()).toThrow(DefinitionError);
    expect(() => new UncheckedSigned()).toThrow(DefinitionError);
  });
});

describe('modifiers', () => {
  test('run before, after and around a method, which keeps its result', () => {
    const employee = new Employee({ name: 'a' });
    log.length = 0;
    expect(employee.save('disk')).toBe('disk');
    expect(log).toEqual(['audit disk', 'save', 'notify disk']);
    expect(employee.greet('!')).toBe('HELLO FROM A!');
    expect(new Person({ name: 'a' }).greet()).toBe('hello from a');
  });

  test('keep their own signatures, whichever decorator comes first', () => {
    expect(() => new SignedStore().save('a')).toThrow('SignedStore.inner(argument 1)');
    expect(() => new SignedStore().save('')).toThrow('SignedStore.outer(argument 1)');
  });

  test('work outside models, and wait for promises', async () => {
    log.length = 0;
    expect(await new AuditedStore().save('a')).toBe('a');
    expect(await new GuardedStore().save('b')).toBe('b');
    await expect(new GuardedStore().save('forbidden')).rejects.toThrow('not allowed');
    expect(log).toEqual(['audit a', 'save', 'save', 'done']);
  });
});
