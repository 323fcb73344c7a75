// Serves each transpiled form of graphql-initialisers.ts that is named as an argument, and prints what it answers.
import { Args, GraphQLSchemaHost, Query, Resolver, TypeMetadataStorage } from '@nestjs/graphql';
import { ModelModule } from '@tt/nestjs';
import { printType } from 'graphql';
import { ask, createGraphQl } from './graphql-start.js';

async function outcomeOf(file) {
  TypeMetadataStorage.clear();
  const { Inputs, Literals, settings } = await import(`./${file}`);
  let got;

  @Resolver()
  class Books {
    @Query(() => Literals) @Reflect.metadata('design:paramtypes', [Inputs]) book(@Args() inputs) {
      got = { isInstance: inputs instanceof Inputs, ...inputs };
      return inputs.literals;
    }
  }

  const app = await createGraphQl([Books], [ModelModule.forRoot()]);
  await app.listen(0, '127.0.0.1');
  const { schema } = app.get(GraphQLSchemaHost);
  const types = ['Literals', 'Changing', 'Replaced'].map((name) =>
    printType(schema.getType(name)).split(/\n */).slice(1, -1),
  );
  Object.assign(settings, { copies: 2, isBig: false });
  const book = (literals) =>
    ask(app, `{ book(literals: ${literals}, changing: {}, replaced: {}) { copies isMarked } }`);
  const [answer, refusal] = [await book('{}'), await book('{ copies: 0 }')];
  await app.close();
  return { types, got, answer, refusal: refusal.errors[0].extensions };
}

async function main() {
  const outcomes = [];
  for (const file of process.argv.slice(2)) outcomes.push(await outcomeOf(file));
  console.log(JSON.stringify(outcomes));
}

void main();
