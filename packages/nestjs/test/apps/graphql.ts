// The same resolvers over the models, or with the argument `by-hand` over Nest's own decorators.
import { Args, Int, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Any, ArrayRef } from '@tt/core';
import { ModelPipe, typePipe } from '@tt/nestjs';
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
  const Takes = (Class) => Reflect.metadata('design:paramtypes', [Class]);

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
    @Mutation(() => String)
    reprint(
      @Args('all', { type: () => [Reprint] }, typePipe(isByHand ? Any : ArrayRef(Reprint))) all: object[],
    ) {
      return show(all);
    }
  }

  const app = await createGraphQl([Library]);
  await listen(app.useGlobalPipes(new ModelPipe()));
}

void main();
