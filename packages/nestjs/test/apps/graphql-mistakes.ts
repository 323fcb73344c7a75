// Prints what is reported of resolvers with unchecked arguments: by the module, and by checkRoutes without it.
/* eslint-disable @typescript-eslint/no-unused-vars -- The resolvers are only declared. */
import { Logger, UsePipes, ValidationPipe } from '@nestjs/common';
import {
  Args,
  ArgsType,
  Field,
  ID,
  InputType,
  Mutation,
  Parent,
  PartialType,
  Query,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { Any, NonEmptyStr } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { checkRoutes, ModelModule, ModelPipe, typePipe } from '@tt/nestjs';
import { ModelArgs, ModelInput, ModelObject } from '@tt/nestjs/graphql';
import { IsEmail } from 'class-validator';
import { ask, createGraphQl } from './graphql-start.js';

@ModelObject('TagOutput')
@ModelInput()
@ModelArgs()
@model
class Tag extends Model<Tag> {
  @has(NonEmptyStr) name!: string;
}

@InputType()
class Old {
  @Field() @IsEmail() email!: string;
}

@InputType()
class Holder {
  @Field(() => [Tag]) tags!: Tag[];
}

@ArgsType()
class Outer {
  @Field(() => [Holder]) holders!: Holder[];
}

@InputType()
class Mapped extends PartialType(Tag, InputType) {}

@Resolver(() => Tag)
class Base {
  @Query(() => ID) inherited(@Args('old') old: Old) {}
}

@Resolver(() => Tag)
class Tags extends Base {
  @Query(() => Tag) fine(
    @Args('tag') tag: Tag,
    @Args('id') id: string,
    @Args('ids', { type: () => [ID] }) ids: string[],
    @Args('at') at: Date,
  ) {}
  @Query(() => ID) @UsePipes(new ValidationPipe()) validated(@Args('old') old: Old) {}
  @Query(() => ID) waived(@Args('holder', typePipe(Any)) holder: Holder) {}
  @Query(() => ID) whole(@Args() tag: Tag) {}
  @ResolveField(() => ID) owned(@Parent() tag: Tag) {}

  @Query(() => ID) list(@Args('tags', { type: () => [Tag] }) tags: Tag[]) {}
  @Query(() => ID) nullable(@Args('tag', { nullable: true }) tag?: Tag) {}
  @Mutation(() => ID) @UsePipes(new ValidationPipe()) nested(@Args() outer: Outer) {}
  @Mutation(() => ID) @UsePipes(new ValidationPipe()) both(@Args('tag') tag: Tag) {}
  @Mutation(() => ID) mapped(@Args('changes') changes: Mapped) {}
  @ResolveField(() => ID) field(@Args('all', { type: () => [Old] }) all: Old[]) {}
}

async function main() {
  const withModule = await createGraphQl([Tags], [ModelModule.forRoot()]);
  const thrown = await withModule.init().then(
    () => 'started',
    (error) => `${error.name}: ${error.message}`,
  );

  const without = await createGraphQl([Tags]);
  const warnings = [];
  Logger.overrideLogger({ log() {}, error() {}, warn: (line) => warnings.push(line) });
  checkRoutes(without.useGlobalPipes(new ModelPipe()));
  await without.listen(0, '127.0.0.1');
  const refused = [];
  for (const query of [
    '{ fine(tag: { name: "" }, id: "a", ids: [], at: "2024-02-29T00:00:00Z") { name } }',
    '{ whole(name: "") }',
  ])
    refused.push((await ask(without, query)).errors[0].extensions.code);
  console.log(JSON.stringify({ thrown, warnings, refused }));
  await without.close();
}

void main();
