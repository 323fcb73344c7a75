// Prints the answers to queries that show where GraphQL's work ends and the model's begins.
import { Args, Field, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Codec, DateRef, SetRef, Int, Nullable, Optional, PositiveInt, Str } from '@tt/core';
import { computed, has, model, Model, partialOf } from '@tt/decorators';
import { ModelModule } from '@tt/nestjs';
import { ModelInput, ModelObject } from '@tt/nestjs/graphql';
import { ask, createGraphQl } from './graphql-start.js';

@ModelInput()
@model
class Order extends Model<Order> {
  @has(Int) copies = 1;
  @has(Int, { default: () => 2 }) boxes!: number;
  @has(Optional(Int.sensitive())) pin?: number;
}

@ModelInput()
@model
class OrderChanges extends partialOf(Order) {}

@ModelInput({ isOneOf: true })
@model
class Key extends Model<Key> {
  @has(Optional(Int)) id?: number;
  @has(Optional(Str)) title?: string;
}

@ModelInput()
@model
class WiderKey extends Key {
  @has(Optional(Str)) isbn?: string;
}

@ModelObject()
@model
class Stock extends Model<Stock> {
  @has(PositiveInt, { initArg: 'in_stock' }) count!: number;
  @computed(Nullable(Int)) get pairs() {
    return this.count * 2;
  }
  @computed(Codec(Int, Str, { decode: Number, encode: (count) => `#${count}` })) get next() {
    return this.count + 1;
  }
}

const withoutDrafts = async (_, next) => new Set([...(await next())].filter((tag) => tag !== 'draft'));

@ModelObject()
@model
class Label extends Model<Label> {
  @Field(() => [String], { middleware: [withoutDrafts] }) @has(SetRef(Str)) tags!: Set<string>;
  @Field(() => String)
  @has(
    Codec(DateRef, Str, {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString().slice(0, 10),
    }),
  )
  day!: Date;
}

@ModelObject()
@model
class RareStock extends Stock {}

@Resolver(() => Stock)
class Shop {
  @Query(() => String) order(@Args('order') order: Order) {
    return JSON.stringify(order);
  }
  @Query(() => String) change(@Args('changes') changes: OrderChanges) {
    return JSON.stringify(changes);
  }
  @Query(() => String) find(@Args('key') key: Key, @Args('wider') wider: WiderKey) {
    return JSON.stringify([key, wider]);
  }
  @Query(() => Stock) stock() {
    return { count: -1 };
  }
  @Query(() => [Stock]) stocks() {
    return [{ count: 2 }, { count: 2, pairs: null, next: 9 }, new Stock({ in_stock: 3 })];
  }
  @Query(() => Label) label() {
    return { tags: new Set(['new', 'draft']), day: new Date(0) };
  }
  @Query(() => RareStock) rare() {
    return new RareStock({ in_stock: 1 });
  }
  @ResolveField(() => String) shelf() {
    return 'top';
  }
}

const QUERIES = {
  defaults: ['{ order(order: {}) }'],
  nullForConstant: ['{ order(order: { copies: null }) }'],
  nullForOther: ['{ order(order: { boxes: null }) }'],
  nullInPartial: ['{ change(changes: { copies: null }) }'],
  text: ['query ($order: Order!) { order(order: $order) }', { order: { pin: 'hunter2' } }],
  oneKey: ['{ find(key: { id: 1 }, wider: { isbn: "a" }) }'],
  twoKeys: ['{ find(key: { id: 1, title: "a" }, wider: { id: 1 }) }'],
  twoInheritedKeys: ['{ find(key: { id: 1 }, wider: { id: 1, isbn: "a" }) }'],
  row: ['{ stock { in_stock shelf } }'],
  written: ['{ label { tags day } }'],
  computed: ['{ stocks { pairs next } }'],
  inheritedResolver: ['{ rare { in_stock shelf } }'],
};

async function main() {
  const app = await createGraphQl([Shop], [ModelModule.forRoot()]);
  await app.listen(0, '127.0.0.1');
  const answers = {};
  for (const [name, [query, variables]] of Object.entries(QUERIES)) {
    const { data, errors: [error] = [] } = await ask(app, query, variables);
    answers[name] = error ? { message: error.message, issues: error.extensions.issues } : data;
  }
  await app.close();
  console.log(JSON.stringify(answers));
}

void main();
