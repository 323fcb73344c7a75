import {
  ArrayRef,
  Enum,
  type Infer,
  Int,
  library,
  MultipleOf,
  Num,
  parameterised,
  Str,
  StrLength,
  type TypeLike,
} from '@tt/core';
import { expectTypeOf } from 'expect-type';

const Code = parameterised(Str, (length: number, prefix?: string) =>
  StrLength(length, length).where((text) => text.startsWith(prefix ?? '')),
);
expectTypeOf<Infer<typeof Code>>().toEqualTypeOf<string>();
expectTypeOf(ArrayRef(Code).parse([])).toEqualTypeOf<string[]>();
expectTypeOf(Code(3, 'A').parse('')).toEqualTypeOf<string>();
// @ts-expect-error: a length is a number
Code('3');
// @ts-expect-error: it needs a length
Code();

const { Sku, isSku } = library('Shop', { Sku: Code }).exports;
expectTypeOf(Sku).parameters.toEqualTypeOf<[length: number, prefix?: string]>();
expectTypeOf(['', 1].filter(isSku)).toEqualTypeOf<string[]>();

const Step = parameterised(Int.brand<'Step'>(), (step: number) => MultipleOf(step));
expectTypeOf(Step(2).parse(2)).toExtend<Infer<typeof Step>>();

const Size = parameterised(Str, (large: boolean) => (large ? Enum('l') : Enum('s')));
expectTypeOf(Size(true).parse('')).toEqualTypeOf<'l' | 's'>();

const Several = parameterised(ArrayRef, <T extends TypeLike>(item: T) => ArrayRef(item, 2));
expectTypeOf(Several(Num).parse([])).toEqualTypeOf<number[]>();
expectTypeOf(Several.parse([])).toEqualTypeOf<unknown[]>();

const Lists = library('Lists', {
  Some: parameterised(ArrayRef, <T extends TypeLike>(item: T) => ArrayRef(item, 1)),
});
const Few = Lists.addType(
  'Few',
  parameterised(ArrayRef, <T extends TypeLike>(item: T) => ArrayRef(item, 0, 3)),
);
expectTypeOf(Lists.exports.Some(Num).parse([])).toEqualTypeOf<number[]>();
expectTypeOf(Few(Str).parse([])).toEqualTypeOf<string[]>();

// @ts-expect-error: the function gives a type, and not a verdict
parameterised(Int, (most: number) => most > 1);
