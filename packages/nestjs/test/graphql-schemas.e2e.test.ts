import { execFileSync } from 'node:child_process';
import { compile } from './support/compile';
import { project, remove } from './support/servers';

const FIX = 'name its type with @Field(() => TheType) on the attribute';

describe.each([
  [11, 'esm'],
  [12, 'cjs'],
])('GraphQL types on Nest %i, as %s', (major, compiler) => {
  let outcomes;
  beforeAll(() => {
    const folder = project(major);
    try {
      outcomes = JSON.parse(
        execFileSync(process.execPath, [compile(folder, compiler, 'graphql-schemas')], { encoding: 'utf8' }),
      );
    } finally {
      remove(folder);
    }
  });

  test.each([
    ['union', 'Str|Int:'],
    ['hash', 'HashRef[Str]:'],
    ['dict', 'Dict[a=>Int]: declare it as a model, or'],
    ['any', 'Any:'],
    ['bigint', 'BigInteger:'],
    ['map', 'MapRef[Str,Int]:'],
    ['file', 'FileRef:'],
    ['mixedTuple', 'Tuple[Str,Int]:'],
    ['endless', 'ArrayRef[Lazy]:'],
    ['codec', 'Codec[InstanceOf["URL"],Str]: give the attribute coerce: true, or'],
    ['set', 'SetRef[Int]: give the attribute coerce: true, or'],
  ])('a type that GraphQL cannot say is refused with the way to give one: %s', (name, text) => {
    expect(outcomes[name]).toBe(`DefinitionError: In.value: GraphQL has no type for ${text} ${FIX}`);
  });

  test.each([
    ['unmarked', 'In.value: Unmarked is not a GraphQL input type: put @ModelInput() on Unmarked'],
    ['badName', 'In.value: GraphQL cannot name a field "the-value"'],
    ['renamed', 'In.value: the model would not read "other": give that name as initArg'],
    ['dropped', 'In.forgotten: it has @Field, but the model would drop its value'],
    ['positional', '@ModelInput on In needs a class that is built from its attributes'],
    ['twice', '@ModelInput on In is there twice'],
    ['brackets', '@ModelArgs needs brackets'],
    ['noModel', 'In has @ModelInput, but nothing checks it: put @model on it'],
  ])('a mistaken declaration is refused: %s', (name, text) => {
    expect(outcomes[name]).toContain(`DefinitionError: ${text}`);
  });

  test.each([
    ['scalar', '"""Anything""" value: JSON'],
    ['writtenList', 'value: [ID]!'],
    ['writtenDefault', 'value: ID! = "a"'],
    ['coercedSet', 'value: [Int!]!'],
    ['pair', 'value: [Int!]!'],
    ['texts', 'value: String!'],
    ['literal', 'value: String!'],
    ['both', 'value: String!'],
    ['unregistered', 'value: InValue! = Two'],
    ['numbers', 'value: Int'],
    ['secretChoices', 'value: String'],
    ['coercedDefault', 'value: DateTime'],
    ['nullDefault', 'value: Int = null'],
    ['waiting', 'value: String! = "a"'],
    ['drafted', 'name: String! tags: [String!]! = ["new"]'],
    ['derived', 'owner_ids: [ID!]'],
  ])('the case %s has the field %s', (name, field) => {
    expect(outcomes[name]).toBe(`input In { ${field} }`);
  });

  test('an initialiser that reads a counter, the clock or the input is not published as a default', () => {
    expect(outcomes.changing).toBe(
      'input In { title: String serial: Int year: Int slug: String valueOf: String! }',
    );
  });

  test("an object has a plain parent's fields first, and nothing that it or a parent hides", () => {
    expect(outcomes.hiddenLater).toBe('type Out { id: ID! name: String! age: Int! }');
  });

  test('Nest still finds the defaults of an input that is not a model', () => {
    expect(outcomes.notModel).toBe('input In { size: String! = "A4" }');
  });

  test("an object may hold one of Nest's interfaces, and have a @Field that is no attribute", () => {
    expect(outcomes.besideAttributes).toBe('type Out { place: Place! note: String! }');
  });

  test('a date has the scalar that dateScalarMode chooses', () => {
    expect(outcomes.timestamp).toBe('input In { value: Timestamp! }');
  });

  test('@HideField hides an attribute from version 14 of @nestjs/graphql, in input too', () => {
    expect([outcomes.hideOutput, outcomes.hideInput]).toEqual(
      major === 11
        ? ['type Out { name: String! note: String! }', 'input In { name: String! note: String }']
        : ['type Out { name: String! }', 'input In { name: String! }'],
    );
  });

  test('building a schema builds no instance', () => {
    expect([outcomes.built, outcomes.builds]).toEqual(['input In { page: Int! = 1 }', 0]);
  });

  test('directives and extensions stay on a class and on its attributes', () => {
    expect(outcomes.annotated).toBe(
      'type Out { id: ID! salary: Int! } @key staff @shareable @external owner',
    );
  });
});
