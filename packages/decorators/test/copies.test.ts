// Objects that have a model's prototype, but that the model did not build.
import { format, inspect } from 'node:util';
import v8 from 'node:v8';
import { ArrayRef, Dict, Int, Literal, Optional, PositiveInt, Str, toType, Union } from '@tt/core';
import {
  assign,
  clear,
  has,
  isSet,
  model,
  Model,
  revalidate,
  rule,
  signature,
  signatureFor,
  toPlain,
  write,
} from '@tt/decorators';
import { immerable, produce } from 'immer';
import lodash from 'lodash';
import { reactive } from 'vue';
import { z } from 'zod';
import { issuesFrom, issuesIn } from './behaviour/outcomes';

function withFields(options) {
  @model(options)
  class Horse extends Model {
    @has(Str) name;
    @has(PositiveInt) age;
    @has(Optional(Str)) note;
    @has(Optional(Str), { hidden: true }) chip;
  }
  return Horse as any;
}

function withAccessors() {
  @model
  class Horse extends Model {
    @has(Str) accessor name;
    @has(PositiveInt) accessor age;
    @has(Optional(Str)) accessor note;
    @has(Optional(Str), { hidden: true }) accessor chip;
  }
  return Horse as any;
}

const forms = {
  guarded: () => withFields({}),
  bare: () => withFields({ is: 'bare' }),
  frozen: () => withFields({ frozen: true }),
  accessor: withAccessors,
};

/** Sets a field as a careless library would, past any setter. */
const force = (copy, fields) => Object.defineProperties(copy, Object.getOwnPropertyDescriptors(fields));

/** Each makes an object with the class's prototype and these fields. */
const ways = {
  'lodash.cloneDeep': (Horse, fields) => force(lodash.cloneDeep(new Horse({ name: 'x', age: 1 })), fields),
  'lodash.clone': (Horse, fields) => force(lodash.clone(new Horse({ name: 'x', age: 1 })), fields),
  'Object.assign onto Object.create': (Horse, fields) =>
    Object.assign(Object.create(Horse.prototype), fields),
  'Object.setPrototypeOf': (Horse, fields) => Object.setPrototypeOf({ ...fields }, Horse.prototype),
  'v8.deserialize': (Horse, fields) =>
    Object.setPrototypeOf(v8.deserialize(v8.serialize(fields)), Horse.prototype),
  'Object.create of an instance': (Horse, fields) =>
    force(Object.create(new Horse({ name: 'x', age: 1 })), fields),
  'a copy of every own property': (Horse, fields) => {
    const horse = new Horse({ name: 'x', age: 1 });
    const copy = Object.create(Horse.prototype);
    for (const key of Reflect.ownKeys(horse)) {
      const { enumerable } = Object.getOwnPropertyDescriptor(horse, key)!;
      Object.defineProperty(copy, key, { value: horse[key], enumerable, writable: true, configurable: true });
    }
    return force(copy, fields);
  },
};

describe.each(Object.keys(forms))('a %s model', (form) => {
  describe.each(Object.keys(ways))('copied by %s', (way) => {
    const setUp = (fields) => {
      const Horse = forms[form]();
      return { Horse, copy: ways[way](Horse, fields) };
    };

    test('is kept wherever the model is expected, if it is valid', () => {
      const { Horse, copy } = setUp({ name: 'Ed', age: 3 });
      expect(toType(Horse).check(copy)).toBe(true);
      expect(Horse.parse(copy)).toBe(copy);
      expect(Union(Int, Horse).parse(copy)).toBe(copy);
      expect(signature([Horse], (horse) => horse)(copy)).toBe(copy);
    });

    test('is refused wherever the model is expected, if it is not', () => {
      const { Horse, copy } = setUp({ name: 'Ed', age: -5 });
      @model
      class Stall extends Model {
        @has(Optional(Horse)) horse;
      }
      expect([toType(Horse), Union(Int, Horse)].map((type) => type.check(copy))).toEqual([false, false]);
      expect(issuesIn(Horse.safeParse(copy))).toEqual(['age:too_small']);
      expect(issuesFrom(() => ArrayRef(Horse).assert([copy]))).toEqual(['0.age:too_small']);
      expect(issuesFrom(() => new Stall({ horse: copy }))).toEqual(['horse.age:too_small']);
      expect(issuesFrom(() => (new Stall().horse = copy))).toEqual(['horse.age:too_small']);
      expect(issuesFrom(() => signature([Horse], () => 1)(copy))).toEqual(['0.age:too_small']);
      expect(revalidate(copy).map(({ path }) => path)).toEqual([['age']]);
    });

    test('shows its own fields, and no hidden one', () => {
      const { copy } = setUp({ name: 'Ed', age: 3, chip: 'hunter2' });
      expect(inspect(copy)).toBe("Horse { name: 'Ed', age: 3 }");
      expect(format('%o', copy)).not.toContain('hunter2');
      expect(JSON.stringify(copy)).toBe('{"name":"Ed","age":3}');
      expect(toPlain(copy)).toEqual({ name: 'Ed', age: 3 });
      expect([isSet(copy, 'chip'), isSet(copy, 'note')]).toEqual([true, false]);
    });

    test('takes checked writes', () => {
      const { copy } = setUp({ name: 'Ed', age: 3, note: 'new' });
      assign(copy, { age: 4, note: 'shod' });
      write(copy, 'name', 'Mr Ed');
      expect(issuesFrom(() => assign(copy, { name: 'x', age: 0 }))).toEqual(['age:too_small']);
      expect(toPlain(copy)).toEqual({ name: 'Mr Ed', age: 4, note: 'shod' });
      clear(copy, 'note');
      expect(isSet(copy, 'note')).toBe(false);
    });
  });

  test('with nothing but its prototype lacks its attributes, and can be filled in', () => {
    const Horse = forms[form]();
    const empty = Object.create(Horse.prototype);
    expect([inspect(empty), JSON.stringify(empty), toPlain(empty)]).toEqual(['Horse {}', '{}', {}]);
    expect(issuesIn(Horse.safeParse(empty))).toEqual(['name:missing', 'age:missing']);
    expect(Horse.parse(assign(empty, { name: 'Ed', age: 3 }))).toBe(empty);
  });

  test('passes behind a Proxy, and leaves the original alone when a clone is written', () => {
    const Horse = forms[form]();
    const horse = new Horse({ name: 'Ed', age: 3 });
    expect([new Proxy(horse, {}), reactive(horse)].map(toType(Horse).check)).toEqual([true, true]);
    const clone = lodash.cloneDeep(horse);
    assign(clone, { age: 4, note: 'shod' });
    expect([toPlain(horse), clone.age]).toEqual([{ name: 'Ed', age: 3 }, 4]);
  });

  test("is checked when it is given another model's prototype", () => {
    @model
    class Cow extends Model {
      @has(Int) litres;
    }
    const horse = new (forms[form]())({ name: 'Ed', age: 3 });
    const cow = Reflect.setPrototypeOf(horse, Cow.prototype) ? horse : Object.create(Cow.prototype);
    expect(issuesIn(Cow.safeParse(cow))).toEqual(['litres:missing']);
  });
});

@model
class Span extends Model {
  [immerable] = true;
  @has(Int) from;
  @has(Int) to;
  @has(Optional(Str)) note;

  @rule({ uses: ['from', 'to'], path: 'to' })
  isOrdered() {
    return this.from <= this.to;
  }
}

@model
class Link extends Model {
  @has(Int) n = 0;
  @has(Optional(() => Link)) next;
  @has(Optional(() => Link)) other;
}

test('what immer produces is checked, rules included, and the original is left alone', () => {
  const span = new Span({ from: 1, to: 2, note: 'short' });
  const later = produce(span, (draft) => void Object.assign(draft, { to: 9, note: 'long' }));
  expect(toPlain(Span.parse(later))).toEqual({ from: 1, to: 9, note: 'long' });
  expect(issuesIn(Span.safeParse(produce(span, (draft) => void (draft.to = 0))))).toEqual(['to:custom']);
  expect(toPlain(span)).toEqual({ from: 1, to: 2, note: 'short' });
});

test('a rule waits until a copy has all that it uses', () => {
  const span = Object.create(Span.prototype);
  write(span, 'from', 5);
  expect(issuesFrom(() => write(span, 'to', 1))).toEqual(['to:custom']);
  expect(toPlain(span)).toEqual({ from: 5 });
});

test('a copy is checked as its own class, where a parent is expected', () => {
  @model
  class Marked extends Link {
    @has(Literal('marked')) kind = 'marked';
  }
  const copy = Object.assign(lodash.clone(new Marked()), { kind: 'other' });
  expect(issuesIn(Link.safeParse(copy))).toEqual(['kind:enum']);
});

test('a copy is checked again each time, as nothing guards it', () => {
  const copy = Link.parse(lodash.clone(new Link()));
  copy.n = 'x';
  expect(toType(Link).check(copy)).toBe(false);
});

test('copies may form a cycle, and each fault in it is listed once', () => {
  const links = Array.from({ length: 6 }, () => new Link());
  links.forEach((link, index) => (link.next = links[index + 1] ?? links[3]));
  const copy = lodash.cloneDeep(links[0]);
  expect(Link.parse(copy)).toBe(copy);
  copy.next.n = 'x';
  expect(issuesIn(Link.safeParse(copy))).toEqual(['next.n:type']);
  expect(revalidate(copy).map(({ path }) => path)).toEqual([['next', 'n']]);
});

test('a copy that many others share is checked once, and a chain that is too deep is an issue', () => {
  const chain = (length) => {
    let last;
    for (let n = 0; n < length; n++)
      last = force(Object.create(Link.prototype), { n, next: last, other: last });
    return last;
  };
  expect(toType(Link).check(chain(100))).toBe(true);
  expect(Link.safeParse(chain(10_000)).issues.at(-1).code).toBe('too_deep');
});

test('a copy within a hidden attribute shows no value in an issue', () => {
  @model
  class Vault extends Model {
    @has(Link, { hidden: true }) link;
  }
  const copy = lodash.clone(new Link());
  const vault = new Vault({ link: copy });
  copy.n = 'hunter2';
  const issues = [...Vault.safeParse({ link: copy }).issues, ...revalidate(vault)];
  expect(issues.map(({ received }) => received)).toEqual(['a string', 'a string']);
});

test('only an async parse can vouch for a copy of an async model', async () => {
  @model
  class Login extends Model {
    @has(Str.whereAsync(async (name) => name !== 'taken')) name;

    @rule({ async: true })
    async isAllowed() {
      return this.name !== 'root';
    }
  }
  const login = await Login.parseAsync({ name: 'ada' });
  const named = (name) => Object.assign(lodash.clone(login), { name });
  const copy = named('bo');
  expect([login, reactive(login), copy].map(toType(Login).check)).toEqual([true, true, false]);
  expect(await Login.parseAsync(copy)).toBe(copy);
  expect(issuesIn(await Login.safeParseAsync(named('taken')))).toEqual(['name:custom']);
  expect(issuesIn(await Login.safeParseAsync(named('root')))).toEqual([':custom']);
});

test('a copy of a class with BUILDARGS, or with a signature, is checked too', () => {
  @model
  class Tag extends Model {
    @has(Str) text;

    static BUILDARGS(text) {
      return { text };
    }
  }
  @signatureFor([Int])
  class Counter {
    @has(Int) count = 0;
  }
  const [tag, counter] = [new Tag('a'), new Counter(1)].map((each) => lodash.clone(each));
  const Both = Dict({ tag: Tag, counter: Counter });
  expect(Both.check({ tag, counter })).toBe(true);
  tag.text = counter.count = null;
  expect(issuesIn(Both.safeParse({ tag, counter }))).toEqual(['tag.text:type', 'counter.count:type']);
});

test('a clone holds lazy and weak values as plain fields', () => {
  @model
  class Cache extends Model {
    @has(Link, { weakRef: true }) link;
    @has(Int, { lazy: true, default: 7 }) size;
  }
  const link = new Link();
  const copy = Cache.parse(lodash.clone(new Cache({ link })));
  write(copy, 'link', link);
  expect([copy.link, copy.size]).toEqual([link, 7]);
});

test('an instance passes as its class while it is being constructed', () => {
  const register = signature([() => Tree], (tree) => tree);
  @model
  class Tree extends Model {
    @has(Str) name;
    @has(ArrayRef(() => Tree)) line = [this];
    registered = register(this);
  }
  const tree = Tree.parse({ name: 'oak' });
  expect([tree.line[0] === tree, tree.registered === tree]).toEqual([true, true]);
  const copy = Object.create(Tree.prototype);
  expect(issuesIn(Tree.safeParse({ name: 'elm', line: [copy] }))).toContain('line.0.name:missing');
});

test('copies are still checked after a constructor has thrown', () => {
  const refuse = () => {
    throw new RangeError('closed');
  };
  @model
  class Closed extends Model {
    @has(Int) n = refuse();
  }
  expect(() => Closed.parse({})).toThrow('closed');
  expect(toType(Closed).check(Object.create(Closed.prototype))).toBe(false);
});

test('a constructor may give the same instance again', () => {
  const made: any[] = [];
  @model({ is: 'bare' })
  class Single extends Model {
    @has(Int) n;

    constructor(args) {
      super(args);
      made.push(this);
      return made[0];
    }
  }
  expect(new Single({ n: 1 })).toBe(new Single({ n: 2 }));
});

test('an instance that is given the prototype of a subclass is checked, even before the subclass has been used', () => {
  const Horse = withFields({});
  @model
  class Racer extends Horse {
    @has(Int) wins;
  }
  const horse = Object.setPrototypeOf(new Horse({ name: 'Ash', age: 3 }), Racer.prototype);
  expect(toType(Horse).check(horse)).toBe(false);
  expect(issuesIn((Racer as any).safeParse(horse))).toEqual(['wins:missing']);
});

test.each([
  [{ from: 2, to: 1 }, ':custom'],
  [{ from: 'x', to: 1 }, 'from:missing'],
])('an instance that its constructor handed on does not pass once %j has been refused', (input, issue) => {
  const seen: unknown[] = [];
  @model
  class Span extends Model {
    @has(Int) from;
    @has(Int) accessor to;

    constructor(args) {
      super(args);
      seen.push(this);
    }

    @rule({ uses: ['from', 'to'] })
    isOrdered() {
      return this.from <= this.to;
    }
  }
  expect(Span.safeParse(input).ok).toBe(false);
  expect(issuesIn(Span.safeParse(seen[0]))).toEqual([issue]);
});

test('a Proxy of an instance with accessors passes without the tests that cannot be repeated', async () => {
  @model
  class User extends Model {
    #limit = 9;
    @has(Str.whereAsync(async () => true)) accessor name;
    @has(z.string().transform((text) => text.length)) accessor size;
    @has(ArrayRef(Int)) accessor scores;

    @rule({ uses: ['size'] })
    isSmall() {
      return this.size < this.#limit;
    }
  }
  const user: any = await User.parseAsync({ name: 'Ada', size: 'abc', scores: [1] });
  const { check } = toType(User);
  expect([reactive(user), new Proxy(user, {})].map(check)).toEqual([true, true]);
  const clone = lodash.cloneDeep(user);
  clone.scores.push('x');
  expect(check(clone)).toBe(false);
});

test('an instance of a frozen model does not pass once what its BUILD assigned has been refused', () => {
  const seen: unknown[] = [];
  @model({ frozen: true })
  class Point extends Model {
    @has(Int) x;

    BUILD() {
      seen.push(this);
      this.x = 1.5;
    }
  }
  expect(issuesFrom(() => new Point({ x: 1 }))).toEqual(['x:type']);
  expect(issuesIn(Point.safeParse(seen[0]))).toEqual(['x:type']);
});
