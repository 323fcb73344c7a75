// Types that are near one another, with values that tell them apart. Two types drawn at random are seldom related, so
// the property test draws its types from one family, nested in the same sorts of container.
import { runInNewContext } from 'node:vm';
import { z } from 'zod';
import * as capabilities from '@tt/capabilities';
import * as tt from '@tt/core';
import { ConsumerOf, has, model, Model, role, withRoles } from '@tt/decorators';

const { Any, ArrayRef, Dict, Enum, HashMap, HashRef, InstanceOf, Int, Num, Optional, Slurpy, Str, Tuple } =
  tt;

const Walker = role('Walker', (Base) => class extends Base {});

@model
class Horse extends Model {
  @has(tt.PositiveInt) age;
}
@model
class Pony extends Horse {
  @has(Optional(Str)) name;
}
class Animal {
  speak() {}
}
class Dog extends withRoles(Animal, Walker) {}
class List extends Array {}
class SortedList extends List {}
class Task extends Function {}
class Callable {
  constructor() {
    return Object.setPrototypeOf(() => 1, new.target.prototype);
  }
}
class Even {
  static [Symbol.hasInstance] = (value) => typeof value === 'number' && value % 2 === 0;
}
class Claiming extends Animal {
  static [Symbol.hasInstance] = (value) => Array.isArray(value);
}
class Rootless extends null {}

const CLASSES = [Object, Array, Function, Date, Map, Horse, Pony, Animal, Dog, List, SortedList, Task];
const copyOf = (Class, fields) => Object.assign(Object.create(Class.prototype), fields);

export const Port = Int.plusCoercions(Enum('http', 'ssh'), (name) => (name === 'http' ? 80 : 22));
const UpTo = tt.parameterised(Int, (most: number) => tt.NumRange(0, most)).named('UpTo');
const Sku = tt.parameterised(tt.UpperCaseStr, (length: number) => tt.StrLength(length, length));
const ListOf = tt.parameterised(ArrayRef, (item: any) => ArrayRef(item, 1));
const isNotOne = (value) => value !== 1 && value !== 'a' && value?.length !== 1;
const isNotA = (value) => value !== 'a';
const isGiven = (value) => value !== undefined;
const measured = tt.toType(z.string().transform((text) => text.length));

interface Family {
  types: any[];
  values: unknown[];
}

export const FAMILIES: Record<string, Family> = {
  numbers: {
    types: [
      ...[
        Int,
        Num,
        tt.LaxNum,
        tt.PositiveInt,
        tt.PositiveNum,
        tt.PositiveOrZeroInt,
        tt.SingleDigit,
        tt.Value,
      ],
      ...[tt.IntRange(1, 2), tt.NumRange(0, 2, { minExclusive: true }), tt.MultipleOf(2), tt.MultipleOf(0.5)],
      ...[Enum(1, 2), tt.Literal(0), tt.Bitfield({ A: 1 }), tt.Bitfield({ A: 1, B: 2 }), tt.Bool, tt.Never],
      ...[Port, Port.where(isNotOne), Int.noCoercions(), UpTo, UpTo(1), UpTo(80), InstanceOf(Even)],
    ],
    values: [0, -0, 1, 2, 3, -1, 0.5, 80, NaN, Infinity, true, null, undefined, '1', 'http'],
  },
  texts: {
    types: [
      ...[Str, tt.NonEmptyStr, tt.TrimmedStr, tt.LowerCaseStr, tt.UpperCaseStr, tt.StrLength(1, 2), tt.Value],
      ...[Enum('a'), Enum('a', 'A', 'http'), Enum('1', 1), Sku, Sku(1), Sku(2), tt.StrMatch(/^[a1]/)],
      ...[Int, Port, Num, tt.LowerCaseStr].map((piece) => tt.DelimitedStr(',', piece)),
      ...[Int, Port].map((part) => tt.StrMatch(/^(\w+)/, Tuple(part))),
      ...[measured, measured.where(isNotOne), measured.and(Str), Str.where(isNotOne)],
      ...[measured, Any, measured.and(Int)].map((type) => type.where(isNotA)),
      measured.and(Int),
    ],
    values: ['', 'a', 'A', 'AB', ' a', '1', '1,2', '0.5', 'http', 'http,1', 1, null, undefined],
  },
  objects: {
    types: [
      ...[...CLASSES, Callable, Claiming, Rootless].map((Class) => InstanceOf(Class)),
      ...[tt.Obj, tt.Ref, tt.CodeRef, tt.ClassRef, tt.DateRef, tt.ArrayLike, ArrayRef, HashRef, tt.MapRef],
      ...[tt.toType(Horse), tt.toType(Pony), InstanceOf, InstanceOf(() => Horse), InstanceOf(Array, Dog)],
      ...[tt.HasMethods('speak'), tt.HasMethods('map'), ConsumerOf(Walker), capabilities.Mappable],
      ...[Int, tt.PositiveInt].map((age) => InstanceOf(Horse).withAttributeValues({ age })),
    ],
    values: [
      ...[new Horse({ age: 1 }), new Pony({ age: 2 }), copyOf(Horse, { age: 1 }), copyOf(Horse, { age: -1 })],
      ...[copyOf(Pony, { age: 'old' }), copyOf(Pony, { age: 1, name: 1 }), copyOf(Rootless, {})],
      ...[new Animal(), new Dog(), new List(), new SortedList(), new Callable(), new Date(0), new Map()],
      ...[Object.setPrototypeOf(() => 1, Task.prototype), Object.setPrototypeOf([], Animal.prototype)],
      ...[[], {}, { age: 1 }, Object.create(null), () => 1, async () => 1, Animal, runInNewContext('[]'), 2],
    ],
  },
};

const KEY_TYPES = [
  ...[Str, Any, Int, Num, tt.PositiveInt, Port, Port.where(isNotOne), Int.noCoercions(), tt.Value, tt.Bool],
  ...[tt.LowerCaseStr, Enum('a', 'http'), Enum(1, 80), Int.or(Str), Port.or(tt.Bool), Optional(Int)],
  ...[tt.Not(Str), tt.Not(Int), Num.and(Port), tt.Lazy(() => Port), tt.Bitfield({ A: 1 }), UpTo(80)],
];
const KEYS = ['a', 'A', '1', '0.5', 'http', 'yes', ''];

interface Container {
  /** Each takes two types for its members. */
  types: ((a, b) => any)[];
  values: ((a, b) => unknown)[];
}

export const CONTAINERS: Record<string, Container> = {
  lists: {
    types: [
      (a) => ArrayRef(a),
      (a) => ArrayRef(a, 1, 2),
      (a) => ListOf(a),
      (a) => Tuple(a),
      (a, b) => Tuple(a, Optional(b)),
      (a, b) => Tuple(a, Slurpy(ArrayRef(b))),
      (a, b) => Tuple(a, Slurpy(HashRef(b))),
      (a, b) => Tuple(a, Slurpy(HashRef(b).or(tt.Null))),
      (a) => Tuple(a, Slurpy(Any)),
      (a, b) => tt.CycleTuple(a.or(tt.Never), b.or(tt.Never)),
      (a) => {
        const Tree = ArrayRef(a.or(() => Tree));
        return Tree;
      },
    ],
    values: [() => [], (a) => [a], (a) => [a], (a, b) => [a, b], (a, b) => [a, 'key', b], (a) => [[a]]],
  },
  dicts: {
    types: [
      (a) => Dict({ a }),
      (a) => Dict({ a }).partial(),
      (a, b) => Dict({ a, b }),
      (a, b) => Dict({ a, b: Optional(b) }),
      (a, b) => Dict({ a, b: Optional(b).where(isGiven) }),
      (a) => Dict({ a }, Slurpy(Any)),
      (a, b) => Dict({ a }, Slurpy(HashRef(b))),
      (a, b) =>
        Dict({ a }, Slurpy(Dict({ b })))
          .where(isGiven)
          .strip(),
      (a, b) => Dict({ a }).where(isGiven).extend({ b }),
      (a, b) => Dict({ a }, Slurpy(Dict({ b }))),
      (a) => HashRef(a),
    ],
    values: [() => ({}), (a) => ({ a }), (a) => ({ a }), (a, b) => ({ a, b }), (a, c) => ({ a, c })],
  },
  hashes: {
    types: KEY_TYPES.map((key) => (a) => HashMap(key, a)),
    values: KEYS.map((key) => (a) => ({ [key]: a })),
  },
  collections: {
    types: [(a) => tt.SetRef(a), (a, b) => tt.MapRef(a, b), (a) => tt.MapRef(Any, a)],
    values: [(a) => new Set([a]), (a, b) => new Map([[a, b]])],
  },
};

/** Ways to make a type from one or two others, for the same values. */
export const COMBINATIONS: ((a, b) => any)[] = [
  (a, b) => a.or(b),
  (a, b) => a.or(b).named('Either'),
  (a, b) => a.and(b),
  (a, b) => a.and(b.not()),
  (a) => a.not(),
  (a) => Optional(a),
  (a) => tt.Maybe(a),
  (a) => tt.Lazy(() => a),
  (a) => a.where(isNotOne),
  (a) => a.noCoercions(),
  (a, b) => tt.parameterised(a, () => b)(),
];
