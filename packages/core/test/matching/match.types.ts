import {
  Any,
  ArrayRef,
  Bool,
  classifier,
  Dict,
  HashRef,
  Int,
  Literal,
  match,
  matcher,
  Null,
  Num,
  Slurpy,
  Str,
} from '@tt/core';
import { expectTypeOf } from 'expect-type';
import { z } from 'zod';

interface Circle {
  readonly kind: 'circle';
  readonly radius: number;
}
interface Square {
  kind: 'square';
  side: number;
}
interface Path {
  kind: 'path';
  points: readonly number[];
}
const Circle = Dict({ kind: Literal('circle'), radius: Num });
const Square = Dict({ kind: Literal('square') }, Slurpy(Any));
const Path = Dict({ kind: Literal('path'), points: ArrayRef(Num) });
declare const shape: Circle | Square | Path;
declare const id: string | number;
declare const anything: unknown;

// Each argument is narrowed, and the result is the union of the branches' results.
expectTypeOf(
  match(
    shape,
    [Circle, (circle) => (expectTypeOf(circle).toEqualTypeOf<Circle>(), circle.radius)],
    [Square, (square) => `${square.side}`],
    [Path, (path) => path.points.map(String)],
  ),
).toEqualTypeOf<number | string | string[]>();
expectTypeOf(
  match(anything, [Int, (n) => n], [Date, (date) => date], [() => Str, (text) => text]),
).toEqualTypeOf<number | Date | string>();
expectTypeOf(match(JSON.parse('1'), [Int, (n) => n])).toEqualTypeOf<number>();
expectTypeOf(match(id, [Literal('a'), (a) => [a]], [Str, () => null], [Num, Math.abs])).toEqualTypeOf<
  'a'[] | null | number
>();

// The last function gets the whole type, since a value may have failed only a constraint.
expectTypeOf(match(id, [Int, () => true], (other) => [other])).toEqualTypeOf<boolean | (string | number)[]>();
expectTypeOf(match(id, [Int, (n) => n], [Str, (s) => [s]], () => null)).toEqualTypeOf<
  number | string[] | null
>();
export const inGeneric = <T>(value: T): number => match(value, [Str, (text) => text.length], () => 0);

// @ts-expect-error: Path has no branch
match(shape, [Circle, () => 1], [Square, () => 2]);
// @ts-expect-error: other text has no branch
match(id, [Literal('a'), () => 1], [Num, () => 2]);
// @ts-expect-error: false has no branch
match(Math.random() > 0.5, [Literal(true), () => 1]);
// @ts-expect-error: the function does not take the type's values
match(anything, [Int, (text: string) => text]);
// @ts-expect-error: it is no type
match(anything, [5, () => 1]);
// @ts-expect-error: the function for other values comes last
match(anything, () => 0, [Int, () => 1]);

// A schema that converts gives its branch the value from before that.
expectTypeOf(match(anything, [z.string().transform(Number), (given) => given])).toEqualTypeOf<string>();

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export const depth = (json: Json): number =>
  match(
    json,
    [ArrayRef, (list) => 1 + Math.max(...list.map(depth))],
    [HashRef, () => 1],
    [Str.or(Num).or(Bool).or(Null), () => 0],
  );

const size = matcher([Circle, ({ radius }) => radius], [Square, ({ kind }) => kind]);
expectTypeOf(size(anything)).toEqualTypeOf<number | 'square'>();
expectTypeOf(([] as (Circle | Square)[]).map(size)).toEqualTypeOf<(number | 'square')[]>();
// @ts-expect-error: Path has no branch
size(shape);
// @ts-expect-error: Path has no branch
[shape].map(size);

const lenient = matcher([Circle, ({ radius }) => radius], (other) => [other]);
expectTypeOf(lenient(shape)).toEqualTypeOf<number | unknown[]>();

expectTypeOf(classifier(Int, Date)(1)).toEqualTypeOf<typeof Int | DateConstructor | undefined>();

// A result has the type that the context asks for.
export const sort: 'text' | 'number' = match(id, [Str, () => 'text'], [Num, () => 'number']);
export const sortOf: (value: unknown) => 'text' | 'other' = matcher([Str, () => 'text'], () => 'other');
export const pair: [number, string] = match(id, [Str, (text) => [0, text]], [Num, (n) => [n, '']]);
// @ts-expect-error: one branch gives something else
export const wrong: 'text' = match(id, [Str, () => 'text'], [Num, () => 'number']);
declare const given: string | undefined;
expectTypeOf(given ?? match(id, [Str, () => 1], () => anything)).toEqualTypeOf<unknown>();
export const tagged: Square = match(id, [Num, (side) => ({ kind: 'square', side })], () => ({
  kind: 'square',
  side: 0,
}));
expectTypeOf(match(id, [Str, async (text) => text], [Num, () => {}])).toEqualTypeOf<Promise<string> | void>();

// A type may be untyped, and branches may be made beforehand.
declare const Untyped: any;
expectTypeOf(match(id, [Str, () => [1]], [Untyped, () => null])).toEqualTypeOf<number[] | null>();
const forText = [Str, (text: string) => text.length] as const;
expectTypeOf(match(id, forText, [Num, (n) => n])).toEqualTypeOf<number>();
const forWords = ['a', 'b'].map((word, index) => [Literal(word), () => index] as const);
expectTypeOf(matcher(...forWords)('a')).toEqualTypeOf<number>();
expectTypeOf(matcher(...forWords, () => null)('a')).toEqualTypeOf<number | null>();

class Horse {
  neigh = 1;
}
class Mule {
  bray = '';
}
declare const animal: Horse | Mule | undefined;
expectTypeOf(
  match(
    animal,
    [Horse, (horse) => horse.neigh],
    [Mule, (mule) => mule.bray],
    [Literal(undefined), (none) => none],
  ),
).toEqualTypeOf<number | string | undefined>();
// @ts-expect-error: undefined has no branch
match(animal, [Horse, () => 1], [Mule, () => 2]);
