import { Readable } from 'node:stream';
import { methodNames, publicExports } from './public-functions';

const tt = publicExports();
const { Any, ArrayRef, DefinitionError, Dict, HashRef, Int, Num, Optional, Slurpy, Str, has, model, Model } =
  tt;

@model
class Horse extends Model {
  @has(Optional(Int)) age;
}
@model
class Stable extends Model {
  @has(Optional(Int)) size;
}
class Plain {}

const Walker = tt.role('Walker', (Base) => class extends Base {});
const same = (value) => value;
const pass = () => true;
const fresh = () => new Horse({ age: 1 });
const emptyApp = {
  container: { getModules: () => new Map() },
  config: new Proxy({}, { get: () => () => [] }),
};

/** A member's decorator reports its mistakes once the class is known. */
const onField =
  (decorator) =>
  (...given) => {
    @model
    class Holder extends Model {
      @decorator(...given) field;
    }
    return Holder;
  };
const onMethod =
  (decorator) =>
  (...given) => {
    @model
    class Holder extends Model {
      run() {}
      @decorator(...given) method() {}
    }
    return Holder;
  };
const onGetter =
  (decorator) =>
  (...given) => {
    @model
    class Holder extends Model {
      @decorator(...given) get value() {
        return 1;
      }
    }
    return Holder;
  };
const constructing =
  (Class) =>
  (...given) =>
    new Class(...given);

/** How to call the exports that are not plain functions. */
const WAYS = {
  has: onField,
  computed: onGetter,
  rule: onMethod,
  verify: onMethod,
  before: onMethod,
  after: onMethod,
  around: onMethod,
  Registry: constructing,
  ModelPipe: constructing,
};

/** Makes an object with each set of methods. */
const HOLDERS = {
  type: () => Int,
  dict: () => Dict({ a: Int }),
  union: () => Int.or(Str),
  instances: () => tt.InstanceOf(Plain),
  bitfield: () => tt.Bitfield({ A: 1 }),
  library: () => tt.library('Surplus'),
  registry: () => new tt.Registry().addTypes(tt.Standard),
  parser: () => tt.parserFor(Int),
  collection: () => tt.Intersection(...COLLECTIONS.map((name) => tt[name])).parse([1]),
  queue: () => tt.Enqueueable.and(tt.Dequeueable, tt.Peekable).parse([]),
  stack: () => tt.Pushable(Int).and(tt.Poppable).parse([]),
  pipe: () => tt.ModelPipe.prototype,
  swagger: () => tt.withModels({ createDocument: same }),
};
const COLLECTIONS = ['Mappable', 'Greppable', 'Eachable', 'Sortable', 'Reversible', 'Countable', 'Joinable'];
const STORES = ['Enqueueable', 'Dequeueable', 'Pushable', 'Poppable', 'Peekable'];

const all = (names, given) => Object.fromEntries(names.map((name) => [name, given]));
const of = (holder, calls) =>
  Object.fromEntries(Object.entries(calls).map(([name, given]) => [`${holder}.${name}`, given]));

/** A valid call of each function, with all the arguments that it has a use for, or with some if there is no end to them. */
const CALLS: Record<string, any> = {
  ...all(
    ['Optional', 'Maybe', 'Nullable', 'HashRef', 'SetRef', 'Not', 'toType', ...COLLECTIONS, ...STORES],
    [Int],
  ),
  ...all(['HashMap', 'MapRef', 'Tuple', 'CycleTuple', 'Union', 'Intersection'], [Str, Int]),
  ...all(['IntRange', 'NumRange'], [1, 2, {}]),
  ...all(['Enum', 'HasMethods'], ['a', 'b']),
  ArrayRef: [Int, 1, 2],
  Bitfield: [{ A: 1 }, {}],
  Codec: [Int, Str, { decode: Number, encode: String }],
  DelimitedStr: [',', Int, 1, 2],
  Dict: [{}, Slurpy(Any)],
  FileRef: [{}],
  InstanceOf: [Plain],
  Lazy: [() => Int],
  Literal: ['a'],
  MultipleOf: [2],
  Registry: [],
  'Registry.for': ['owner'],
  Slurpy: [ArrayRef],
  StrLength: [1, 2],
  StrMatch: [/a/, ArrayRef],
  Unchecked: [],
  configure: [{}],
  decode: [Int, 1],
  defineType: [{ name: 'Own' }],
  encode: [Int, 1, {}],
  library: ['Surplus', {}, {}],
  classifier: [Int, Num],
  match: [1, [Int, same], same],
  matcher: [[Int, same], same],
  parameterised: [Str, () => Str],
  parserFor: [Int, {}],
  t: ['Int'],
  toJSONSchema: [Int, {}],
  ...of('type', {
    ...all(['or', 'and', 'minusCoercions', 'isSubtypeOf', 'isSupertypeOf', 'equals'], [Num]),
    ...all(['not', 'noCoercions', 'brand', 'sensitive'], []),
    ...all(['where', 'whereAsync'], [pass, {}]),
    ...all(['verify', 'verifyAsync', 'preprocess', 'withMessage'], [same]),
    ...all(['plusCoercions', 'plusFallbackCoercions'], [Num, Math.round]),
    ...all(['getMessage', 'explain', 'named'], ['a']),
    describe: [{}],
  }),
  ...of('dict', { extend: [{}], pick: ['a'], omit: ['a'], partial: [], strip: [] }),
  ...of('instances', {
    withAttributeValues: [{}],
    stringifiesTo: [Str],
    numifiesTo: [Num],
    plusConstructors: [HashRef, 'new'],
  }),
  'bitfield.plus': [{ B: 2 }, {}],
  ...of('library', {
    ...all(['hasType', 'getType', 'hasCoercion', 'getCoercion'], ['Own']),
    addType: [Int, 'Own'],
    addCoercion: ['Own', Num, Math.round],
    makeImmutable: [],
  }),
  ...of('registry', {
    addTypes: [tt.Standard, {}],
    addType: [Int, 'Own'],
    addClass: [Plain],
    aliasType: ['Int', 'Own'],
    simpleLookup: ['Int'],
    lookup: ['Int'],
  }),

  ...all(['before', 'after', 'around'], ['run']),
  ...all(['model', 'rule', 'verify'], [{}]),
  ...all(['attributesOf', 'partialOf'], [Horse]),
  ...all(['pickOf', 'omitOf'], [Horse, ['age']]),
  ...all(['toPlain', 'revalidate'], [fresh()]),
  ...all(['isSet', 'clear'], [fresh(), 'age']),
  ...all(['assign', 'copyWith'], [fresh(), {}]),
  ConsumerOf: [Walker],
  args: [{}, {}],
  argsPos: [[], []],
  compile: [Int],
  computed: [Int],
  create: [Horse, {}],
  does: [{}, Walker],
  has: [Int, {}],
  role: ['Runner', same, {}],
  signature: [[], same],
  signatureFor: [[]],
  withRoles: [Object, Walker],
  write: [fresh(), 'age', 2],

  DateFrom: [{}],
  NumFrom: [{ locale: 'de' }, Int],
  'ArrayToHash.by': ['odd'],
  'HashToArray.by': ['values'],
  'Html.by': ['decode_entity'],
  'Json.by': ['decode', Int],
  'StrSR.by': [['a', 'b']],
  'StrToArray.by': [',', Int],
  'StrToHash.by': [',', Int],
  'Uri.by': ['host'],

  Async: [tt.Greppable],
  lines: ['a.txt', {}],
  ...of('collection', {
    ...all(['map', 'grep', 'each', 'sort'], [same]),
    join: [','],
    reverse: [],
    count: [],
  }),

  ModelArgs: [],
  ...all(['ModelInput', 'ModelObject'], ['Name', {}]),
  'ModelModule.forRoot': [{}],
  ModelPipe: [{}],
  ...all(['Returns', 'typePipe'], [Int, {}]),
  checkRoutes: [emptyApp],
  withModels: [{ createDocument: same }],
};

const PARSING = ['parse', 'safeParse', 'parseAsync', 'safeParseAsync'];

/** These work as callbacks, so they get whatever their caller passes. */
const CALLBACKS = [
  ...['check', 'assert', 'validate', 'coerce', 'toString', ...PARSING].map((name) => `type.${name}`),
  ...PARSING.flatMap((name) => [`parser.${name}`, `Model.${name}`]),
  ...[
    'union.findTypeFor',
    'bitfield.fromString',
    'bitfield.format',
    'isModel',
    'pipe.transform',
    'Model._OPENAPI_METADATA_FACTORY',
  ],
  ...['queue.enqueue', 'queue.dequeue', 'queue.peek', 'stack.push', 'stack.pop'],
  ...['de', 'es', 'fr', 'ja', 'pt', 'zh'],
];

const OTHERS = [
  // These hand their arguments on to a constructor or a function that is not tt's.
  'instances.new',
  'swagger.createDocument',
  'Model',
  // An error that is being thrown is not replaced by another.
  'DefinitionError',
  'ValidationError',
  // No call of these is valid.
  'ModelModule',
  'Count.by',
];

function functionAt(path) {
  const [name, method] = path.split('.');
  if (!method) return (WAYS[name] ?? same)(tt[name]);
  const holder = HOLDERS[name]?.() ?? tt[name];
  return holder[method].bind(holder);
}

test.each(Object.entries(CALLS))('%s refuses an argument that it has no use for', (path, given) => {
  functionAt(path)(...given);
  expect(() => functionAt(path)(...given, Symbol('surplus'))).toThrow(DefinitionError);
});

test('every public function and method is in the table, or is known to take any arguments', () => {
  const common = methodNames(Int);
  const pathsIn = (name, holder) =>
    methodNames(holder)
      .filter((method) => name === 'type' || !(holder.isSubtypeOf && common.includes(method)))
      .map((method) => `${name}.${method}`);
  const held = Object.entries(HOLDERS).flatMap(([name, make]) => pathsIn(name, make()));
  const isHeld = (path) =>
    held.some((each) => each.split('.')[1] === path.split('.')[1] && !each.startsWith('parser.'));
  const exported = Object.entries(tt).flatMap(([name, value]) => {
    const methods = value.prototype instanceof Error ? [] : pathsIn(name, name === 'Model' ? Stable : value);
    const own = methods.filter(
      (path) => (typeof value === 'function' && !value.isSubtypeOf) || !isHeld(path),
    );
    return typeof value === 'function' ? [name, ...own] : own;
  });
  expect([...held, ...exported].sort()).toEqual([...Object.keys(CALLS), ...CALLBACKS, ...OTHERS].sort());
});

describe('what follows the item in a callback is no surplus', () => {
  test.each([
    ['map', (items, call) => items.map(call)],
    ['Array.from', (items, call) => Array.from(new Set(items), call)],
    [
      "a mapping of an object's values",
      ([a, b], call) => ['a', 'b'].map((key) => call({ a, b }[key], key, { a, b })),
    ],
  ])('in %s', (_, map) => {
    expect(map([Int, Str], Optional).map(String)).toEqual(['Optional[Int]', 'Optional[Str]']);
    expect(map(['a', 'b'], tt.Literal).map(String)).toEqual(['Literal["a"]', 'Literal["b"]']);
    expect(map([Plain, Horse], tt.toType).map(String)).toEqual(['InstanceOf["Plain"]', 'Horse']);
    expect(map(['Int', 'Str'], tt.t)).toEqual([Int, Str]);
    expect(map([fresh(), fresh()], tt.toPlain)).toEqual([{ age: 1 }, { age: 1 }]);
  });

  test('in the forEach of a Set, and in reduce', () => {
    const names = new tt.Registry();
    new Set([Plain]).forEach(names.addClass, names);
    expect(names.lookup('Plain').check(new Plain())).toBe(true);
    expect([{ age: 2 }, { age: 3 }].reduce(tt.assign, fresh()).age).toBe(3);
    expect([1, 2].map(tt.Literal).map(String)).toEqual(['Literal[1]', 'Literal[2]']);
  });

  test("in a stream's map", async () => {
    expect(await Readable.from([fresh()]).map(tt.toPlain).toArray()).toEqual([{ age: 1 }]);
  });
});

test.each([
  ['Literal', [1, 2]],
  ['SetRef', [Int, 1, 5]],
  ['Optional', [Int, Str, tt.Undef]],
  ['Optional', [Int, undefined, Str]],
  ['type.named', ['Age', 1]],
  ['toPlain', [fresh(), { hidden: true }]],
])('%s does not take the arguments %p for those of a callback', (path, given) => {
  expect(() => functionAt(path)(...given)).toThrow('has no use for the argument in position');
});

test('a parameterised type counts its arguments too', () => {
  const Sku = tt.parameterised(Str, (length) => tt.StrLength(length, length));
  expect(() => Sku(3, 4)).toThrow('takes at most 1 parameter');
  expect(() => Sku.named('Sku', 'Code')).toThrow('takes at most 1 parameter');
});
