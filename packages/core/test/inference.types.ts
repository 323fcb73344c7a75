import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import * as v from 'valibot';
import { z } from 'zod';
import * as tt from '@tt/core';
import type { Infer, Input, Type } from '@tt/core';

const { Any, ArrayRef, Bool, Dict, Enum, HashMap, HashRef, Int, Maybe, Optional, Slurpy, Str, Tuple, Union } =
  tt;
declare function out<T>(type: T): Infer<T>;
declare function input<T>(type: T): Input<T>;
declare const unknown: unknown;

const Order = Dict({
  id: Int,
  state: Enum('new', 'paid'),
  note: Optional(Str),
  gift: Maybe(Bool),
  lines: ArrayRef(Dict({ qty: Int })),
});
expectTypeOf(Order.parse(unknown)).toEqualTypeOf<{
  id: number;
  state: 'new' | 'paid';
  note?: string | undefined;
  gift: boolean | null | undefined;
  lines: { qty: number }[];
}>();
expectTypeOf(input(Order).id).toEqualTypeOf<number | string>();
if (Order.check(unknown)) expectTypeOf(unknown.id).toEqualTypeOf<number>();

expectTypeOf(out(Order.pick('id').extend({ a: Str }))).toEqualTypeOf<{ id: number; a: string }>();
expectTypeOf(out(Order.named('O').pick('id').partial())).toEqualTypeOf<{ id?: number | undefined }>();
// @ts-expect-error no such key
Order.omit('nope');
expectTypeOf(out(Dict({ a: Optional(Int).plusCoercions(Bool, Number).describe({}) }))).toEqualTypeOf<{
  a?: number | undefined;
}>();
expectTypeOf(out(Dict({ a: Int }, Slurpy(Any))).other).toEqualTypeOf<unknown>();

expectTypeOf(out(Tuple(Int, Optional(Str), Slurpy(ArrayRef(Bool))))).toEqualTypeOf<
  [number, (string | undefined)?, ...boolean[]]
>();
expectTypeOf(out(HashRef(Int))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(out(HashMap(Enum('a', 'b'), Int))).toEqualTypeOf<{ a?: number; b?: number }>();
expectTypeOf(out(tt.MapRef(Str, tt.SetRef(Int)))).toEqualTypeOf<Map<string, Set<number>>>();
expectTypeOf(out(Union(Int, Str, tt.Null))).toEqualTypeOf<number | string | null>();
expectTypeOf(out(tt.Intersection(Int.or(Str), Str))).toEqualTypeOf<string>();

enum Level {
  Low,
  High,
}
expectTypeOf(out(Enum(Level))).toEqualTypeOf<Level>();

expectTypeOf(input(Str.plusCoercions(Bool, (flag) => flag.valueOf().toString()))).toEqualTypeOf<
  string | boolean
>();
expectTypeOf(out(Any.where((value) => typeof value === 'symbol'))).toEqualTypeOf<symbol>();
const Even = tt.defineType({
  name: 'Even',
  parent: Int,
  where: (n) => n % 2 === 0,
  coercions: [[Bool, (flag) => (flag ? 2 : 0)]],
});
expectTypeOf(Even).toEqualTypeOf<Type<number, number | string | boolean>>();

const UserId = Int.brand<'UserId'>();
expectTypeOf(UserId.parse(1)).toExtend<number>();
// @ts-expect-error a plain number has not been through the type
export const id: Infer<typeof UserId> = 1;

interface Tree {
  kids: Tree[];
}
export const Tree: Type<Tree> = Dict({ kids: ArrayRef(() => Tree) });
interface Counted {
  count: number;
  next?: Counted;
}
export const Counted: Type<Counted> = Dict({ count: Int, next: Optional(() => Counted) });

class Dog {
  name = '';
}
expectTypeOf(out(Dict({ dog: Dog, when: Date, text: String, later: () => Dog }))).toEqualTypeOf<{
  dog: Dog;
  when: Date;
  text: string;
  later: Dog;
}>();
expectTypeOf(tt.InstanceOf(Dog).or(tt.InstanceOf(Date)).stringifiesTo(/a/).parse(1)).toEqualTypeOf<
  Dog | Date
>();
// @ts-expect-error a predicate is not a type
ArrayRef((value: number) => value > 0);

const foreign = Dict({
  z: z.string().transform((text) => text.length),
  v: v.array(v.boolean()),
  a: type({ n: 'number' }),
});
expectTypeOf(out(foreign)).toEqualTypeOf<{ z: number; v: boolean[]; a: { n: number } }>();
expectTypeOf(input(foreign).z).toEqualTypeOf<string>();

expectTypeOf(Order).toExtend<StandardSchemaV1<Input<typeof Order>, Infer<typeof Order>>>();
expectTypeOf(Order).toExtend<StandardJSONSchemaV1<Input<typeof Order>, Infer<typeof Order>>>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Int>>().toEqualTypeOf<number>();

declare function load<T>(type: Type<T>): T;
expectTypeOf(load(Int)).toEqualTypeOf<number>();

declare const text: string;
if (!tt.Email.check(text)) expectTypeOf(text).toEqualTypeOf<string>();
expectTypeOf([1, 'a'].filter(Int.check)).toEqualTypeOf<number[]>();
