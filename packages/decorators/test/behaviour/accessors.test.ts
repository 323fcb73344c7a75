// These have a file of their own, because swc's legacy dialect cannot decorate an accessor.
import { Int, IntRange, NonEmptyStr, Optional, PositiveInt, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

@model
class Accessors extends Model<Accessors> {
  @has(Str, { is: 'ro' }) accessor name: string = undefined!;
  @has(PositiveInt, { coerce: true }) accessor age = 1;
  @has(Optional(Str), { hidden: true }) accessor secret: string | undefined = undefined;
  @has(Str, { lazy: true, default: (self) => self.name.toUpperCase() }) accessor loud: string = undefined!;
}

@model
class Robin extends Model<Robin> {
  @has(Int) accessor eggs = 3;
}

@model
class Redbreast extends Robin {
  @has(IntRange(0, 5)) override accessor eggs: number = undefined!;
}

@model({ frozen: true })
class Both extends Model<Both> {
  @has(Int) a!: number;
  @has(Int) accessor b: number = undefined!;
  @has(Int) c!: number;
}

test('an accessor is guarded on the prototype, and shows in JSON', () => {
  const one = new Proxy(new Accessors({ name: 'a', secret: 's' }), {});
  expect(one.age).toBe(1);
  one.age = '2';
  expect(() => (one.age = 0)).toThrow('Accessors.age');
  expect(() => (one.name = 'b')).toThrow('read-only');
  expect(JSON.stringify(one)).toBe('{"name":"a","age":2,"loud":"A"}');
  expect([one.secret, Object.keys(one)]).toEqual(['s', []]);
  expect(structuredClone(new Robin())).toEqual({});
  expect(issuesIn(Accessors.safeParse({}))).toEqual(['name:missing']);
  expect(new Accessors({ name: 'a' })).not.toEqual(new Accessors({ name: 'b' }));
});

test('a subclass may redeclare an accessor', () => {
  expect(new Robin({ eggs: 9 }).eggs).toBe(9);
  expect(new Redbreast().eggs).toBe(3);
  expect(issuesFrom(() => (new Redbreast().eggs = 9))).toEqual(['eggs:too_big']);
});

test('fields and accessors keep their declared order, and freeze alike', () => {
  expect(issuesIn(Both.safeParse({}))).toEqual(['a:missing', 'b:missing', 'c:missing']);
  const both = new Both({ a: 1, b: 2, c: 3 });
  expect(JSON.stringify(both)).toBe('{"a":1,"b":2,"c":3}');
  expect(() => (both.b = 4)).toThrow('Both.b is read-only');
});

const calls: string[] = [];

/** Another library's decorator, for either dialect, which notes each write and trims the text. */
function trimmed(target, context, descriptor?): any {
  const { get, set } = descriptor ?? target;
  return {
    get() {
      return get.call(this);
    },
    set(value) {
      calls.push(value);
      set.call(this, value.trim());
    },
  };
}

@model
class Label extends Model<Label> {
  @trimmed @has(NonEmptyStr) accessor above = 'a';
  @has(NonEmptyStr) @trimmed accessor below = 'b';
}

test.each(['above', 'below'])('another decorator %s @has runs, and what it stores is checked too', (key) => {
  calls.length = 0;
  const label = new Proxy(new Label({ [key]: ' x ' }), {});
  expect(label[key]).toBe('x');
  label[key] = ' y ';
  expect(issuesFrom(() => (label[key] = 5))).toEqual([`${key}:type`]);
  expect(calls).toEqual([' x ', ' y ']);
  expect(issuesFrom(() => (label[key] = ' '))).toEqual([`${key}:too_small`]);
  expect(label[key]).toBe('y');
  expect(issuesIn(Label.safeParse({ [key]: ' ' }))).toEqual([`${key}:too_small`]);
});

@model
class Row extends Model<Row> {
  @has(Int) accessor eggs = 0;
  @has(Int, { is: 'ro' }) accessor id = 1;
}

@model
class RowForm extends Model<RowForm> {
  @has(Str) accessor id = 'x';
}

test('Object.assign gets no value past the checks of an accessor', () => {
  const row = new Row();
  Object.assign(row, new RowForm(), new Robin());
  expect(() => Object.assign(row, new Row({ id: 2, eggs: 2 }))).toThrow('use assign(target, changes)');
  expect([row.id, row.eggs]).toEqual([1, 0]);
  expect(Object.assign(new Redbreast(), new Robin({ eggs: 9 })).eggs).toBe(3);
  expect(Object.assign(new Robin(), new Robin({ eggs: 9 })).eggs).toBe(9);
});

@model
class Wren extends Robin {
  doubled() {
    return Reflect.get(Robin.prototype, 'eggs', this) * 2;
  }
}

test("a parent's accessor reads the value of a subclass's instance", () => {
  expect(new Wren({ eggs: 4 }).doubled()).toBe(8);
});

@model
class Unused extends Model<Unused> {
  @has(Int) accessor n = 1;
}

test('an object made from the prototype works before any instance has been built', () => {
  const copy = Object.assign(Object.create(Unused.prototype), { n: 'x' });
  expect(issuesIn(Unused.safeParse(copy))).toEqual(['n:type']);
});
