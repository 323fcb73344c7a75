// The same resolvers over the models, or with the argument `by-hand` over Nest's own decorators.
import { Injectable, Scope } from '@nestjs/common';
import { Args, Int, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Any, Email } from '@tt/core';
import { ModelModule, typePipe } from '@tt/nestjs';
import { createGraphQl } from './graphql-start.js';
import { listen } from './start.js';

/** Shows what a resolver got, with the class of each object that is not plain. */
function show(value) {
  return JSON.stringify(value, function (key, json) {
    const each = this[key];
    if (each instanceof Date) return { Date: json };
    return each?.constructor?.parse ? { class: each.constructor.name, ...json } : json;
  });
}

async function main() {
  const isByHand = process.argv.includes('by-hand');
  const { Author, Book, BookChanges, NewBook, Reprint, Search, Shelf } = await import(
    isByHand ? './graphql-by-hand.js' : './graphql-models.js'
  );

  // The compiler cannot record a class that is chosen at run time.
  const Takes = (...classes) => Reflect.metadata('design:paramtypes', classes);

  @Resolver(() => Author)
  class Library {
    @Query(() => String) @Takes(Search) search(@Args() search) {
      return show(search);
    }
    @Query(() => Book) book() {
      const author = { name: 'Ada', e_mail: 'ada@example.com' };
      const [published, tags] = [new Date(0), new Set(['old'])];
      return new Book({
        id: '7',
        title: 'Notes',
        author,
        published,
        tags,
        prices: [1250],
        shelf: new Shelf(),
      });
    }
    @ResolveField(() => Int) letters(@Parent() author) {
      return author.name.length;
    }
    @Mutation(() => String) @Takes(NewBook) add(@Args('book') book) {
      const shown = show(book);
      book.tags.push('seen');
      return shown;
    }
    @Mutation(() => String) @Takes(BookChanges) change(@Args('changes') changes) {
      return show(changes);
    }
    @Mutation(() => String) reprint(@Args('all', { type: () => [Reprint] }) all: object[]) {
      return show(all);
    }
    @Query(() => String) @Takes(Reprint) maybe(@Args('one', { nullable: true }) one) {
      return show({ one });
    }
    @Query(() => String) sparse(
      @Args('rows', { type: () => [[Reprint]], nullable: 'itemsAndList' }) rows: object[],
    ) {
      return show({ rows });
    }
    @Query(() => String) raw(@Args('all', { type: () => [Reprint] }, typePipe(Any)) all: object[]) {
      return show(all);
    }
    @Query(() => String) scalars(
      @Args('to', typePipe(Email)) to: string,
      @Args('ids', { type: () => [Int] }) ids: number[],
    ) {
      return show([to, ids]);
    }
    @ResolveField(() => String) @Takes(Search, Author) works(@Args() search, @Parent() author) {
      return show([search.first, author.name]);
    }
  }

  @Resolver()
  @Injectable({ scope: Scope.REQUEST })
  class PerRequest {
    @Query(() => String) scoped(@Args('all', { type: () => [Reprint] }) all: object[]) {
      return show(all);
    }
  }

  await listen(await createGraphQl([Library, PerRequest], isByHand ? [] : [ModelModule.forRoot()]));
}

void main();
