// These have a file of their own, because swc's legacy dialect cannot decorate an accessor.
import { Int, IntRange, Optional, PositiveInt, Str } from '@tt/core';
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
