import * as tt from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { Port } from './families';

const { HashMap, InstanceOf, Int, Obj, PositiveInt, Ref, Str } = tt;

@model
class Horse extends Model {
  @has(Int) age;
}
class List extends Array {}

test.each<[tt.Type<any, any>, any]>([
  [InstanceOf(Array), Obj],
  [InstanceOf(Object), Obj],
  [InstanceOf(Function), Obj],
  [InstanceOf(Date, Array), Obj],
  [InstanceOf(Horse), Horse],
  [HashMap(Port, Str), HashMap(Int, Str)],
  [HashMap(Int, Str), HashMap(Int.noCoercions(), Str)],
  [tt.DelimitedStr(',', Port), tt.DelimitedStr(',', Int)],
])('%s is no subtype of %s, and does not equal it', (a, b) => {
  expect([a.isSubtypeOf(b), a.equals(b)]).toEqual([false, false]);
});

test.each<[tt.Type<any, any>, any]>([
  [InstanceOf(Array), Ref],
  [InstanceOf(List), Obj],
  [InstanceOf(List), InstanceOf(Array)],
  [InstanceOf(() => List), Obj],
  [tt.toType(Horse), InstanceOf(Horse)],
  [HashMap(PositiveInt, Str), HashMap(Int, Str)],
  [HashMap(Port, Int), HashMap(Port, tt.Num)],
  [HashMap(tt.Enum('a'), Str), HashMap(tt.NonEmptyStr, Str)],
  [HashMap(Port, Str), tt.HashRef(Str)],
])('%s is a subtype of %s', (a, b) => {
  expect(a.isSubtypeOf(b)).toBe(true);
});

test('a coercion can be removed while a recursive source of another is still being declared', () => {
  const Node = tt.Dict({ next: tt.Optional(() => Counted) }).where(Boolean);
  const Counted = Int.plusCoercions(
    Node,
    () => 1,
    Str,
    () => 2,
  ).minusCoercions(Str);
  expect([Counted.parse({}), Counted.safeParse('a').ok]).toEqual([1, false]);
});

test('Obj takes an array or a function that is an instance of a class, and no plain one', () => {
  class SortedList extends List {}
  class Command {}
  const callable = Object.setPrototypeOf(() => 1, Command.prototype);
  expect([new List(), new SortedList(), callable].map(Obj.check)).toEqual([true, true, true]);
  expect([[], () => 1, async () => 1, List, Object.setPrototypeOf([], null)].filter(Obj.check)).toEqual([]);
});
