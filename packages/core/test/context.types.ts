import { ArrayRef, Dict, Int, Optional, parserFor, type Result, Str, type TypeParser } from '@tt/core';
import { expectTypeOf } from 'expect-type';

// An augmentation holds for all the type tests, so this one adds nothing that is required.
declare module '@tt/core' {
  interface Context {
    shop?: { sells(sku: string): boolean };
  }
}

const Skus = ArrayRef(Str).verify((skus, { context, report }) => {
  expectTypeOf(skus).toEqualTypeOf<string[]>();
  expectTypeOf(context?.shop?.sells('a')).toEqualTypeOf<boolean | undefined>();
  // @ts-expect-error: there is no context outside parserFor
  void context.shop;
  // @ts-expect-error: it was not declared
  void context?.user;
  report({ path: [0, 'sku'], message: 'is not sold here', code: 'unsold', params: { most: 1 } });
  // @ts-expect-error: a report is an object
  report('is not sold here');
});

const Order = Dict({ skus: Skus, qty: Optional(Int).verifyAsync(async () => {}) });
const parser = parserFor(Order, { context: { shop: { sells: () => true } }, text: true });
expectTypeOf(parser.parse({})).toEqualTypeOf<{ skus: string[]; qty?: number | undefined }>();
expectTypeOf(parserFor(Int).safeParseAsync(1)).toEqualTypeOf<Promise<Result<number>>>();
expectTypeOf(parserFor(Int)).toEqualTypeOf<TypeParser<number, number | string>>();

// @ts-expect-error: the context is checked
parserFor(Order, { context: { shop: 1 } });
