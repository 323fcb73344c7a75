// Changes each part of Nest that has no public hook, as a later release might, and prints what an app then throws.
/* eslint-disable @typescript-eslint/no-unused-vars -- The resolver is only declared. */
import { ExternalContextCreator } from '@nestjs/core';
import { Args, Query, Resolver, TypeMetadataStorage } from '@nestjs/graphql';
import { ArgsFactory } from '@nestjs/graphql/dist/schema-builder/factories/args.factory.js';
import { Num } from '@tt/core';
import { has, model } from '@tt/decorators';
import { ModelModule } from '@tt/nestjs';
import { ModelArgs } from '@tt/nestjs/graphql';
import { createGraphQl } from './graphql-start.js';

async function start() {
  TypeMetadataStorage.clear();
  @ModelArgs()
  @model
  class Since {
    @has(Num) time = Date.now();
  }
  @Resolver()
  class News {
    @Query(() => String) news(@Args() since: Since) {}
  }
  const app = await createGraphQl([News], [ModelModule.forRoot()]);
  await app.init().finally(() => app.close());
}

async function startWith(holder, key, replacement) {
  const original = holder[key];
  holder[key] = replacement;
  const outcome = await start().then(() => 'started', String);
  holder[key] = original;
  return outcome;
}

async function main() {
  const unwrapped = ArgsFactory.prototype.create;
  const { create } = ExternalContextCreator.prototype;
  const outcomes = {
    unchanged: await startWith({}, 'nothing', undefined),
    renamed: await startWith(ArgsFactory.prototype, 'create', undefined),
    bypassed: await startWith(ArgsFactory.prototype, 'create', unwrapped),
    noHook: await startWith(TypeMetadataStorage, 'loadClassPluginMetadata', () => {}),
    otherConsumer: await startWith(ExternalContextCreator.prototype, 'create', function (...args) {
      this.interceptorsConsumer = new this.interceptorsConsumer.constructor();
      return create.apply(this, args);
    }),
  };
  console.log(JSON.stringify(outcomes));
}

void main();
