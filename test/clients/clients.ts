// Real Standard Schema clients, given our types with no adapter. The type checker reads this file too.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { initTRPC, type inferRouterInputs } from '@trpc/server';
import { expectTypeOf } from 'expect-type';
import { Hono } from 'hono';
import { createFormControl } from 'react-hook-form';
import { ArrayRef, Bool, Dict, Email, NonEmptyStr, Optional, PositiveInt, toType } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model
export class Line extends Model<Line, { qty: number | string }> {
  @has(NonEmptyStr) sku!: string;
  @has(PositiveInt, { coerce: true }) qty = 1;
}

@model
export class Order extends Model<Order> {
  @has(ArrayRef(Line)) lines!: Line[];

  count(): number {
    return this.lines.reduce((sum, line) => sum + line.qty, 0);
  }
}

const Search = Dict({ page: PositiveInt, open: Optional(Bool) });
const FreeEmail = Email.whereAsync(async (email) => email !== 'taken@example.org', { message: 'is taken' });

export const app = new Hono()
  .post('/orders', sValidator('json', toType(Order)), (context) => {
    expectTypeOf(context.req.valid('json')).toEqualTypeOf<Order>();
    return context.json({ count: context.req.valid('json').count() });
  })
  .get('/orders', sValidator('query', Search), (context) => {
    expectTypeOf(context.req.valid('query')).toEqualTypeOf<{ page: number; open?: boolean | undefined }>();
    return context.json(context.req.valid('query'));
  });

const trpc = initTRPC.create();

export const router = trpc.router({
  place: trpc.procedure.input(toType(Order)).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<Order>();
    return input.count();
  }),
  join: trpc.procedure.input(Dict({ email: FreeEmail })).mutation(({ input }) => input.email),
});

type Inputs = inferRouterInputs<typeof router>;
export const wider: Inputs['place'] = { lines: [{ sku: 'a', qty: '2' }] };
// @ts-expect-error a sku is text
export const wrong: Inputs['place'] = { lines: [{ sku: 1 }] };

/** What `useForm` is built on, without a renderer. */
export async function submitOrder(lines: { sku: string; qty: string }[]) {
  const form = createFormControl({
    resolver: standardSchemaResolver(toType(Order)),
    defaultValues: { lines },
  });
  let outcome: unknown;
  await form.handleSubmit(
    (order) => (outcome = expectTypeOf(order).toEqualTypeOf<Order>() && order),
    (errors) => (outcome = errors),
  )();
  return outcome;
}
