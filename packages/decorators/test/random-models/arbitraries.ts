// Random models, and random uses of them, as plain data.
//
// To add an option, give it a line in `attributeOptions` or `modelOptions`, and its effect in reference.ts.
// If its value is a function or a method's name, turn the data into that in `optionsOf` in real.ts.
import fc from 'fast-check';
import { sampleTypes, strayValues } from './sample-types';

const KEYS = ['a', 'b', 'c'];
const access = fc.constantFrom('rw', 'ro', 'rwp', 'lazy', 'bare');
const yes = fc.constant(true);
const strayValue = fc.constantFrom(...strayValues);

/** An object that has each of the keys about once in `oneIn` times. */
function someOf(arbitraries, oneIn) {
  const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant([]), weight: oneIn - 1 }, arbitrary);
  const entries = Object.entries<any>(arbitraries).map(([key, each]) => rarely(each.map((v) => [[key, v]])));
  return fc.tuple(...entries).map((lists) => Object.fromEntries(lists.flat()));
}

/** Mostly a value that the type takes, so that most instances get built. */
function valueFor(type, coerces = false) {
  const { valid, convertible } = sampleTypes[type];
  return fc.oneof(
    { arbitrary: fc.constantFrom(...valid), weight: coerces ? 12 : 24 },
    { arbitrary: fc.constantFrom(...convertible), weight: coerces ? 12 : 1 },
    strayValue,
  );
}

const modelOptions = {
  strict: fc.boolean(),
  nulls: fc.constantFrom('keep', 'missing'),
  coerce: fc.boolean(),
  is: access,
  frozen: fc.constantFrom(true, false, 'deep'),
  drafts: yes,
  keys: fc.constant('SCREAMING_SNAKE_CASE'),
};

function attributeOptions(key, type) {
  const value = valueFor(type);
  const copies = fc.constantFrom(undefined, ...KEYS.filter((other) => other !== key));
  return {
    is: access,
    coerce: fc.constantFrom(true, false, 'function'),
    does: yes,
    required: fc.boolean(),
    default: fc.oneof(
      fc.record({ form: fc.constant('primitive'), value: value.filter((each) => Object(each) !== each) }),
      fc.record({ form: fc.constant('function'), value }),
      fc.record({ form: fc.constant('function of self'), value, copies }),
    ),
    builder: fc.record({ value, copies }),
    lazy: fc.constantFrom(true, true, false),
    initArg: fc.constantFrom(null, `${key}_in`),
    trigger: fc.constantFrom('function', 'method'),
    predicate: yes,
    clearer: yes,
    handles: fc.constantFrom('plain', 'bound'),
    // The reference knows no wording, so this must change nothing else.
    messages: fc.constant({ type: 'is wrong', too_small: 'is small' }),
    weakRef: fc.boolean(),
    frozen: fc.boolean(),
    hidden: fc.constantFrom(true, false, 'output'),
  };
}

/** Whether the options can go together. Those that cannot are the subject of declarations.test.ts. */
function isCoherent({ isAccessor, options }, model) {
  const { is, lazy, required, builder } = options;
  const hasDefault = options.default || builder;
  const isLazy = hasDefault && (lazy ?? (is ?? model.is) === 'lazy');
  return ![
    options.default && builder,
    required && (hasDefault || options.initArg === null),
    (lazy || is === 'lazy') && !hasDefault,
    is === 'bare' && (isAccessor || lazy || options.weakRef || options.trigger || options.frozen),
    options.frozen && options.weakRef,
    isAccessor && options.hidden === 'output',
    model.frozen && (is === 'rw' || is === 'rwp' || (isAccessor && isLazy)),
  ].some(Boolean);
}

function attribute(key, isAccessor, model) {
  const ofType = (type) =>
    fc
      .tuple(someOf(attributeOptions(key, type), 3), valueFor(type), fc.nat(3))
      .map(([options, value, dice]) => {
        // An attribute that input cannot set usually needs an initialiser to be of any use.
        const hasInitialiser =
          dice < (options.initArg === null && !options.default && !options.builder ? 3 : 1);
        return { key, type, isAccessor, options, initial: hasInitialiser ? value : undefined };
      })
      .filter((each) => isCoherent(each, model));
  return fc.constantFrom(...Object.keys(sampleTypes)).chain(ofType);
}

/** The classes that real.ts can declare, each with its attributes that are accessors. */
const shapes = { fields: [], accessors: KEYS, mixed: ['b'], inherited: ['c'] };
const rule = someOf({ uses: fc.subarray(KEYS, { minLength: 1 }), path: fc.constantFrom(...KEYS) }, 2);

const declaration = fc
  .tuple(fc.constantFrom('fields', ...Object.keys(shapes)), someOf(modelOptions, 3))
  .filter(([, { frozen, is, drafts }]) => !(frozen && (drafts || is === 'rw' || is === 'rwp')))
  .chain(([shape, options]) =>
    fc.record({
      shape: fc.constant(shape),
      options: fc.constant(options),
      attributes: fc.tuple(...KEYS.map((key) => attribute(key, shapes[shape].includes(key), options))),
      rules: fc.oneof(fc.constant([]), fc.array(rule, { minLength: 1, maxLength: 2 })),
      hasBuild: fc.boolean(),
    }),
  );

function input({ attributes, options: model }) {
  const likely = attributes.map(({ key, type, options }) => [
    options.initArg ?? (model.keys ? key.toUpperCase() : key),
    fc.option(valueFor(type, (options.coerce ?? model.coerce) === true), {
      nil: undefined,
      freq: options.default || options.builder ? 2 : 10,
    }),
  ]);
  const stray = fc.constantFrom(undefined, ...strayValues);
  return fc
    .tuple(
      fc.record(Object.fromEntries(likely)),
      someOf({ a: stray, c: stray, b_in: stray, other: stray }, 12),
    )
    .map(([given, strays]) => ({
      ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
      ...strays,
    }));
}

/** Something to do to an instance, as the name of a method of both `Real` and `Reference`, and its arguments. */
function action({ attributes }) {
  const orNothing = (type) => fc.option(valueFor(type), { nil: undefined, freq: 6 });
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const changes = Object.fromEntries(attributes.map(({ key, type }) => [key, orNothing(type)]));
  const onOne = attributes.flatMap(({ key, type, options }) => [
    call('set', fc.constant(key), valueFor(type)),
    call('write', fc.constant(key), orNothing(type)),
    call('clear', fc.constant(key)),
    call(options.handles ? 'delegate' : 'get', fc.constant(key)),
  ]);
  return fc.oneof(
    { arbitrary: fc.oneof(...onOne), weight: 6 },
    { arbitrary: call('assign', someOf(changes, 2)), weight: 2 },
    call('copyWith', someOf(changes, 3)),
    call('assign', someOf({ ...changes, other: fc.constant(1) }, 2)),
    fc.constantFrom(['toPlain'], ['toJSON'], ['revalidate']),
  );
}

/** A declaration, and some uses of it. Each use builds an instance and then acts on it. */
export const scenario = declaration.chain((model) => {
  const use = fc.record({
    via: fc.constantFrom('new', 'safeParse'),
    input: input(model),
    actions: fc.array(action(model), { maxLength: 8 }),
  });
  return fc.record({ model: fc.constant(model), uses: fc.array(use, { minLength: 1, maxLength: 8 }) });
});
