// What a type's own members, and the result of `assert`, keep for TypeScript.
import { expectTypeOf } from 'expect-type';
import * as tt from '@tt/core';
import type { Infer, Input, Type } from '@tt/core';

const { ArrayRef, Bool, Dict, Enum, HashRef, HasMethods, InstanceOf, Int, Num, Obj, Str, Undef, Union } = tt;
declare function out<T>(type: T): Infer<T>;
declare function input<T>(type: T): Input<T>;

class Horse {
  name = '';
  constructor(readonly fields: object) {}
}
class Pony extends Horse {
  height = 1;
}
declare const horse: Horse;
declare const pony: Pony;
declare const maybe: Horse | undefined;
declare const role: 'admin' | 'guest' | null;
declare const unknown: unknown;
declare const anything: any;

expectTypeOf(out(Int.or(Str, Undef))).toEqualTypeOf<number | string | null | undefined>();
expectTypeOf(input(Str.or(Str, Bool))).toEqualTypeOf<number | string | boolean>();
expectTypeOf(out(tt.Any.and(Int.or(Str), Str.or(Bool)))).toEqualTypeOf<string>();
// @ts-expect-error there is nothing to join it with
Int.or();
const Built = InstanceOf(Horse).plusConstructors(HashRef, 'new', Str, 'fromName');
expectTypeOf(input(Built)).toEqualTypeOf<Horse | Record<string, unknown> | string>();
// @ts-expect-error a type must be followed by a method
InstanceOf(Horse).plusConstructors(HashRef, Str, 'fromName');

expectTypeOf(Obj.assert(horse).name).toEqualTypeOf<string>();
expectTypeOf(Obj.assert(maybe).name).toEqualTypeOf<string>();
expectTypeOf(tt.Defined.assert(maybe).name).toEqualTypeOf<string>();
expectTypeOf(tt.Any.assert(horse)).toEqualTypeOf<Horse>();
expectTypeOf(InstanceOf(Horse).assert(pony).height).toEqualTypeOf<number>();
expectTypeOf(InstanceOf(Pony).assert(horse)).toEqualTypeOf<Pony>();
expectTypeOf(ArrayRef.assert([horse])[0]!.name).toEqualTypeOf<string>();
expectTypeOf(HashRef.assert({ a: 1 }).a).toEqualTypeOf<number>();
expectTypeOf(HasMethods('log').assert(console).warn).toEqualTypeOf<Console['warn']>();
expectTypeOf(Str.assert(role)).toEqualTypeOf<'admin' | 'guest'>();
expectTypeOf(tt.library('Zoo', { Thing: Obj }).exports.assertThing(horse).name).toEqualTypeOf<string>();

// Where the argument says nothing more, the result is the type's own.
expectTypeOf(Int.assert(unknown)).toEqualTypeOf<number>();
expectTypeOf(Int.assert(anything)).toEqualTypeOf<number>();
expectTypeOf(Int.assert(5)).toEqualTypeOf<number>();
expectTypeOf(Int.assert('five')).toEqualTypeOf<number>();
expectTypeOf(Bool.assert(true)).toEqualTypeOf<boolean>();
expectTypeOf(tt.Maybe(Int).assert(null)).toEqualTypeOf<number | null | undefined>();
expectTypeOf(Enum('a', 'b').assert('a')).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(ArrayRef(Int).assert([])).toEqualTypeOf<number[]>();
expectTypeOf(Dict({ a: tt.Nullable(Int) }).assert({ a: null })).toEqualTypeOf<{ a: number | null }>();
expectTypeOf([unknown].map(Int.assert)).toEqualTypeOf<number[]>();
export const next = <T>(value: T): number => Int.assert(value) + 1;
export const checked = <Out>(type: Type<Out, unknown>, value: string): Out => type.assert(value);
export const assertion: (value: unknown) => number = Int.assert;

const Colour = Enum('red', 'blue').plusCoercions(Int, String);
expectTypeOf(Colour.values).toEqualTypeOf<readonly ('red' | 'blue')[]>();
expectTypeOf(input(Colour)).toEqualTypeOf<string | number>();
expectTypeOf(Colour.noCoercions().preprocess(String).named('C').brand<'C'>().values).toEqualTypeOf(
  Colour.values,
);
expectTypeOf(input(Colour.noCoercions())).toEqualTypeOf<'red' | 'blue'>();
expectTypeOf(Dict({ a: Int }).plusFallbackCoercions(Str, JSON.parse).shape.a).toEqualTypeOf(Int);
expectTypeOf(out(Dict({ a: Int, b: Str }).preprocess(Object).pick('a'))).toEqualTypeOf<{ a: number }>();
expectTypeOf(tt.Bitfield({ RED: 1 }).noCoercions().RED).toEqualTypeOf<1>();
expectTypeOf(InstanceOf(Horse).plusCoercions(Str, Object).new({})).toEqualTypeOf<Horse>();
expectTypeOf(Int.or(Str).noCoercions().members).toEqualTypeOf(Int.or(Str).members);
expectTypeOf([...Int.or(Str).preprocess(String)]).toEqualTypeOf([...Int.or(Str)]);
expectTypeOf(out(tt.Tuple(tt.Slurpy(ArrayRef(Int)).noCoercions()))).toEqualTypeOf<number[]>();
expectTypeOf(Int.plusCoercions(Num, Math.round)).toEqualTypeOf<Type<number, number | string>>();
export const plain: Type<string, unknown> = Colour;
export const rounded = <T extends Type<number, unknown>>(type: T): number =>
  type.plusCoercions(Num, Math.round).parse(1);

expectTypeOf(Enum('a').or(Enum('b')).or(Enum(1), Colour).values).toEqualTypeOf<
  readonly ('a' | 'b' | 1 | 'red' | 'blue')[]
>();
expectTypeOf(Union(Enum('a'), Enum('b')).values).toEqualTypeOf<readonly ('a' | 'b')[]>();
expectTypeOf(Enum('a').or(Int)).not.toHaveProperty('values');

expectTypeOf(
  InstanceOf(Horse).and(HasMethods('trot')).withAttributeValues({}).parse(1).name,
).toEqualTypeOf<string>();
expectTypeOf(tt.Intersection(Obj, InstanceOf(Horse)).numifiesTo(Int).parse(1).name).toEqualTypeOf<string>();
expectTypeOf(Int.and(Num)).not.toHaveProperty('withAttributeValues');
expectTypeOf(InstanceOf(Horse).or(Int)).not.toHaveProperty('withAttributeValues');

expectTypeOf(InstanceOf(() => Horse).new({})).toEqualTypeOf<Horse>();
expectTypeOf(out(InstanceOf(() => Pony, Date))).toEqualTypeOf<Pony | Date>();

const Leds = tt.Bitfield({ RED: 1 });
const Panel = tt.library('Panel', { Lamp: Leds });
expectTypeOf(Leds.named('LedSet').constants.LEDSET_RED).toEqualTypeOf<1>();
expectTypeOf(Panel.exports.Lamp.constants.LAMP_RED).toEqualTypeOf<1>();
expectTypeOf(Panel.exports.Lamp.constants.RED).toEqualTypeOf<1>();
expectTypeOf(Panel.addType('Dial', Leds).constants.DIAL_RED).toEqualTypeOf<1>();
expectTypeOf(tt.Bitfield({ RED: 1 }, { name: 'Own' }).named('Other').constants).toEqualTypeOf<{
  readonly OWN_RED: 1;
}>();
export const renamed: Type<number, number | string> = Leds.named('LedSet');
