// Prints, for each of several declarations, the schema that it gives or the error.
import { NestFactory } from '@nestjs/core';
import {
  Directive,
  Extensions,
  Field,
  GraphQLSchemaBuilderModule,
  GraphQLSchemaFactory,
  HideField,
  ID,
  InputType,
  InterfaceType,
  ObjectType,
  Query,
  Resolver,
  TypeMetadataStorage,
} from '@nestjs/graphql';
import {
  Any,
  ArrayRef,
  BigInteger,
  Codec,
  DateRef,
  Dict,
  Email,
  Enum,
  FileRef,
  HashRef,
  InstanceOf,
  Int,
  Intersection,
  Literal,
  MapRef,
  Nullable,
  Optional,
  PositiveInt,
  SetRef,
  Str,
  Tuple,
  Union,
  Uuid,
} from '@tt/core';
import { has, model, Model, omitOf, partialOf, signatureFor } from '@tt/decorators';
import { ModelArgs, ModelInput, ModelObject } from '@tt/nestjs/graphql';
import { GraphQLScalarType, printType } from 'graphql';

const Json = new GraphQLScalarType({ name: 'JSON' });

function inputWith(type, options?, ...more) {
  @ModelInput()
  @model
  class In extends Model<In> {
    @has(type, options) @((target, key) => more.forEach((each) => each(target, key))) value;
  }
  return In;
}

@model
class Unmarked extends Model<Unmarked> {
  @has(Str) name!: string;
}

enum Unregistered {
  One = 1,
  Two,
}

const Endless = ArrayRef(() => Endless);
const Link = Codec(InstanceOf(URL), Str, { decode: (text) => new URL(text), encode: String });
let built = 0;

const CASES = {
  union: () => inputWith(Union(Str, Int)),
  hash: () => inputWith(HashRef(Str)),
  dict: () => inputWith(ArrayRef(Dict({ a: Int }))),
  any: () => inputWith(Any),
  bigint: () => inputWith(BigInteger),
  map: () => inputWith(MapRef(Str, Int), { coerce: true }),
  file: () => inputWith(FileRef),
  mixedTuple: () => inputWith(Tuple(Str, Int)),
  endless: () => inputWith(Endless),
  unmarked: () => inputWith(Optional(Unmarked)),
  codec: () => inputWith(Link),
  set: () => inputWith(SetRef(Int)),
  badName: () => inputWith(Str, { initArg: 'the-value' }),
  renamed: () =>
    inputWith(
      Str,
      {},
      Field(() => String, { name: 'other' }),
    ),

  scalar: () =>
    inputWith(
      Optional(HashRef(Str)),
      {},
      Field(() => Json, { description: 'Anything' }),
    ),
  writtenList: () =>
    inputWith(
      ArrayRef(Nullable(Uuid)),
      {},
      Field(() => [ID]),
    ),
  writtenDefault: () =>
    inputWith(
      Str,
      {},
      Field(() => ID, { defaultValue: 'a' }),
    ),
  coercedSet: () => inputWith(SetRef(Int), { coerce: true }),
  pair: () => inputWith(Tuple(Int, PositiveInt)),
  texts: () => inputWith(Union(Email, Uuid, Literal('me'))),
  literal: () => inputWith(Literal('me')),
  both: () => inputWith(Intersection(Str, Email)),
  unregistered: () => inputWith(Enum(Unregistered), { default: Unregistered.Two }),
  numbers: () => inputWith(Enum(1, 2, null)),
  secretChoices: () => inputWith(Enum('hunter', 'gatherer').sensitive(), { default: 'hunter' }),
  coercedDefault: () => inputWith(DateRef, { coerce: true, default: '2024-02-29' }),
  nullDefault: () => inputWith(Nullable(Int), { default: null }),
  waiting: () =>
    inputWith(
      Str.whereAsync(async () => true),
      { default: 'a' },
    ),

  changing() {
    let next = 0;
    @ModelInput()
    @model
    class In extends Model<In> {
      @has(Optional(Str)) title?: string;
      @has(Int) serial = next++;
      @has(Int) year = new Date().getFullYear();
      @has(Str) slug: string;
      @has(Str) valueOf: any;
      @has(Str, { initArg: null, default: 'own' }) closed!: string;
      constructor(args) {
        super(args);
        this.slug = args?.title ?? 'none';
      }
    }
    return In;
  },
  timestamp: () => inputWith(DateRef),
  notModel() {
    inputWith(Str);
    @InputType()
    class In {
      @Field() size: string = ['A', 4].join('');
    }
    return In;
  },
  besideAttributes() {
    @InterfaceType()
    class Place {
      @Field() room!: string;
    }
    @ModelObject()
    @model
    class Out {
      @has(InstanceOf(Place)) place!: Place;
      @Field() note!: string;
    }
    return Out;
  },
  hideInput() {
    @ModelInput()
    @model
    class In {
      @has(Str) name!: string;
      @HideField() @has(Optional(Str)) note?: string;
    }
    return In;
  },
  hideOutput() {
    @ModelObject()
    @model
    class Out {
      @has(Str) name!: string;
      @HideField() @has(Str) note!: string;
    }
    return Out;
  },
  built() {
    @ModelInput()
    @model
    class In extends Model<In> {
      @has(Int) page = 1;
      BUILD() {
        built++;
      }
    }
    return In;
  },
  derived() {
    @model({ keys: 'snake_case' })
    class Source extends Model<Source> {
      @Field(() => [ID], { nullable: false, defaultValue: ['a'] }) @has(ArrayRef(Str)) ownerIds!: string[];
      @Field(() => ID) @has(Str) id!: string;
    }
    @ModelInput()
    @model
    class In extends partialOf(omitOf(Source, ['id'])) {}
    return In;
  },
  annotated() {
    @model
    @ModelObject()
    @Directive('@key(fields: "id")')
    @Extensions({ role: 'staff' })
    class Out {
      @Field(() => ID) @Directive('@shareable') @has(Str) id!: string;
      @Extensions({ role: 'owner' }) @Directive('@external') @has(Int) salary!: number;
    }
    return Out;
  },
  drafted() {
    @model({ drafts: true })
    @ModelInput()
    class In {
      @has(Str) name!: string;
      @has(ArrayRef(Str)) tags: string[] = ['new'];
    }
    return In;
  },
  hiddenLater() {
    @ObjectType({ isAbstract: true })
    class Row {
      @Field(() => ID) id!: string;
    }
    @ModelObject()
    @model
    class Account extends Row {
      @has(Str) name!: string;
      @has(Str) email!: string;
      @Field() @has(Str, { hidden: 'output' }) pin!: string;
    }
    @ModelObject()
    @model
    class Out extends Account {
      @has(Str, { hidden: true }) declare email: string;
      @has(Int) age!: number;
    }
    return Out;
  },
  dropped() {
    @ModelInput()
    @model
    class In extends Model<In> {
      @has(Str) name!: string;
      @Field() forgotten!: string;
    }
    return In;
  },
  positional() {
    @ModelInput()
    @signatureFor([Str])
    class In {}
    return In;
  },
  twice: () => ModelInput()(inputWith(Str)),
  brackets: () => (ModelArgs as any)(Unmarked),
  // Nest would repeat this error for every later schema.
  noModel() {
    @ModelInput()
    class In extends partialOf(Unmarked) {}
    return In;
  },
};

const OPTIONS = { timestamp: { dateScalarMode: 'timestamp' } };

function marksOf({ astNode, extensions }) {
  return [...(astNode?.directives ?? []).map((each) => `@${each.name.value}`), extensions.role].filter(
    Boolean,
  );
}

async function outcomeOf(factory, declare, options) {
  TypeMetadataStorage.clear();
  try {
    const Class = declare();
    @Resolver()
    class Root {
      @Query(() => String) ping() {}
    }
    // An app may build more than one schema.
    await factory.create([Root], { ...options, orphanedTypes: [Class] });
    const type = (await factory.create([Root], { ...options, orphanedTypes: [Class] })).getType(Class.name);
    const marks = [type, ...Object.values(type.getFields())].flatMap(marksOf as never);
    return [printType(type).replace(/\s+/g, ' '), ...marks].join(' ');
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

async function main() {
  const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: false });
  const outcomes = {};
  for (const [name, declare] of Object.entries(CASES))
    outcomes[name] = await outcomeOf(app.get(GraphQLSchemaFactory), declare, OPTIONS[name]);
  console.log(JSON.stringify({ ...outcomes, builds: built }));
}

void main();
