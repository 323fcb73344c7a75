import { IntRange, NonEmptyStr } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelArgs, ModelInput, ModelObject } from '@tt/nestjs/graphql';
import { expectSame } from './expect.js';

// Exported, so that the compiler must name its type in a declaration.
export const asArguments = ModelArgs();

@ModelObject({ description: 'A horse' })
@model
@ModelInput('HorseInput')
class Horse extends Model<Horse> {
  @has(NonEmptyStr) name!: string;
  @has(IntRange(0, 60), { default: 3 }) age!: number;
}

async function main(): Promise<void> {
  const { NestFactory } = await import('@nestjs/core');
  const { Args, GraphQLSchemaBuilderModule, GraphQLSchemaFactory, Query, Resolver } =
    await import('@nestjs/graphql');
  const { printType } = await import('graphql');

  @Resolver()
  class Stalls {
    @Query(() => Horse) echo(@Args('horse') horse: Horse) {
      return horse;
    }
  }

  const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: ['error'] });
  const schema = await app.get(GraphQLSchemaFactory).create([Stalls]);
  expectSame(
    printType(schema.getType('HorseInput')!),
    'input HorseInput {\n  name: String!\n  age: Int! = 3\n}',
  );
  await app.close();
}

// @ts-expect-error The option is misspelt.
ModelInput({ descripton: '' });

void main();
