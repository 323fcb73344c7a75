import { expectTypeOf } from 'expect-type';
import {
  ArrayRef,
  Bitfield,
  Dict,
  type Infer,
  type Input,
  Int,
  library,
  Num,
  Standard,
  Str,
  t,
  type Type,
} from '@tt/core';
import type { InferText } from '@tt/core/internal';

expectTypeOf(t('Int')).toEqualTypeOf<Type<number, number | string>>();
expectTypeOf(t('ArrayRef[Int]|Undef').parse(0)).toEqualTypeOf<number[] | null | undefined>();
expectTypeOf<InferText<' ArrayRef [ ( Int | Email ) , 1 , 5 , ] '>>().toEqualTypeOf<(number | string)[]>();
expectTypeOf<InferText<'Maybe[DateRef]'>>().toEqualTypeOf<Date | null | undefined>();
expectTypeOf<InferText<'Str&~Enum[a]|Bool'>>().toEqualTypeOf<string | boolean>();
expectTypeOf<InferText<`Enum["a,]",'b',c,Int,-1.5,2n,true,null]`>>().toEqualTypeOf<
  'a,]' | 'b' | 'c' | 'Int' | -1.5 | 2n | true | null
>();
expectTypeOf<InferText<'Map[Str,HashRef[StrictNum]]'>>().toEqualTypeOf<
  Record<string, Record<string, number>>
>();
expectTypeOf<InferText<'MapRef[Int,SetRef[Str]]'>>().toEqualTypeOf<Map<number, Set<string>>>();
expectTypeOf<InferText<'Tuple[Int,Optional[Str],slurpy ArrayRef[Bool]]'>>().toEqualTypeOf<
  [number, string?, ...boolean[]]
>();
expectTypeOf<InferText<'Tuple[]'>>().toEqualTypeOf<[]>();
expectTypeOf<InferText<'ArrayRef[]'>>().toEqualTypeOf<unknown[]>();
expectTypeOf<
  InferText<'Dict[a=>IntRange[1,5],"b c"=>Optional[Dict[Str=>StrMatch[/^[a|b]+$/i]]]]'>
>().toEqualTypeOf<{ a: number; 'b c'?: { Str: string } }>();
expectTypeOf<InferText<'Dict[a=>Int,slurpy Any]'>>().toEqualTypeOf<{ a: number } & Record<string, unknown>>();
expectTypeOf<InferText<'Bitfield[A=>1]'>>().toEqualTypeOf<number>();
expectTypeOf<InferText<'Int' | 'Str'>>().toEqualTypeOf<number | string>();
expectTypeOf(Dict({ a: t('Optional[Int]') }).parse(0)).toEqualTypeOf<{ a?: number }>();

// What cannot be followed is unknown, and never an error.
expectTypeOf<InferText<'ArrayRef[Shop::Sku]'>>().toEqualTypeOf<unknown[]>();
expectTypeOf<InferText<'Horse::|Int'>>().toBeUnknown();
expectTypeOf<InferText<'ArrayRef[Int'>>().toBeUnknown();
expectTypeOf<InferText<'Enum["a\\"b"]'>>().toBeUnknown();
expectTypeOf<InferText<'Enum[qw(a b)]'>>().toBeUnknown();
expectTypeOf<InferText<''>>().toBeUnknown();
expectTypeOf<InferText<`ArrayRef[${string}]`>>().toBeUnknown();
expectTypeOf(t('Int' as string)).toEqualTypeOf<Type<unknown>>();
type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
expectTypeOf<InferText<`${Ten<Ten<Ten<'Int|'>>>}Str`>>().toBeUnknown();
expectTypeOf<InferText<`${Ten<Ten<'ArrayRef['>>}Int${Ten<Ten<']'>>}`>>().toBeUnknown();
expectTypeOf<InferText<Ten<Ten<Ten<'Long'>>>>>().toBeUnknown();
expectTypeOf<InferText<`${Ten<Ten<Ten<'  '>>>}Int`>>().toBeUnknown();
expectTypeOf<InferText<`${Ten<'ArrayRef['>}Int${Ten<']'>}`>>().toEqualTypeOf<number[][][][][][][][][][]>();

const Shop = library('Shop', { Qty: Int, When: Date, Email: ArrayRef(Str) }, { extends: [Standard] });
expectTypeOf(Shop.exports.isQty).guards.toEqualTypeOf<number>();
expectTypeOf(Shop.exports.toWhen).returns.toEqualTypeOf<Date>();
expectTypeOf(Shop.exports.assertEmail).returns.toEqualTypeOf<string[]>();
expectTypeOf(Shop.exports.toBool).returns.toEqualTypeOf<boolean>();
expectTypeOf(Shop.exports.ArrayRef(Int).parse).returns.toEqualTypeOf<number[]>();
expectTypeOf(Shop.getType('Qty')).toEqualTypeOf(Int);
expectTypeOf(Shop.getType('Other')).toEqualTypeOf<Type | undefined>();
expectTypeOf(library('Outlet', {}, { extends: [Shop.makeImmutable()] }).exports.toQty).returns.toBeNumber();
expectTypeOf(Str.plusCoercions(Shop.addCoercion('Fixed', Num, (size) => size.toFixed()))).toEqualTypeOf<
  Type<string, string | number>
>();
// @ts-expect-error There is no such type.
void Shop.exports.isSku;
// @ts-expect-error Enum makes types, and is not one.
void Standard.exports.isEnum;

const LedSet = Bitfield({ RED: 1, GREEN: 2 }, { name: 'LedSet' });
expectTypeOf<[Infer<typeof LedSet>, Input<typeof LedSet>]>().toEqualTypeOf<[number, number | string]>();
expectTypeOf(LedSet.GREEN).toEqualTypeOf<2>();
expectTypeOf(LedSet.constants.LEDSET_RED).toEqualTypeOf<1>();
expectTypeOf(LedSet.plus(Bitfield({ BLUE: 4 })).constants.BLUE).toEqualTypeOf<4>();
expectTypeOf(LedSet.plus({ BLUE: 4 }, { name: 'Rgb' }).constants.RGB_RED).toEqualTypeOf<1>();
// @ts-expect-error There is no such flag.
void LedSet.BLUE;
