// A `Type` is a frozen handle on a description. All its methods are here; the work is done in engine/ and base-kinds/.
import { withCoercions, withNoCoercions, withoutCoercions, withPreprocess } from '../engine/coercions.js';
import { needAtMost, needFunction, needOne, needOptions } from '../engine/declaring.js';
import { type Annotations, type DeclaredCoercion, type Def, isDef } from '../engine/def.js';
import type { EntryWithOptions } from '../engine/entry-wiring.js';
import { type Entry, entryPoints, standardEntry } from '../engine/entry-points.js';
import { explain } from '../engine/explain.js';
import { flagsOf } from '../engine/flags.js';
import { currentLinker } from '../engine/linker.js';
import { COERCE, FOREIGN } from '../engine/modes.js';
import { nameOf, shownNameOf } from '../engine/names.js';
import { named, restate, verify, where, type WhereOptions, withMessage } from '../engine/refine.js';
import { isSubtype } from '../engine/relations.js';
import { complement } from '../base-kinds/complement.js';
import { intersection } from '../base-kinds/intersection.js';
import { type ParameterSyntax, typeMaker } from '../base-kinds/makers.js';
import { DEF, toDef, toDefs } from '../base-kinds/to-def.js';
import { parentOf, union } from '../base-kinds/union.js';
import type { Message } from '../runtime/issue.js';
import { isObject } from '../runtime/objects.js';
import { schemaDocument } from '../schema/json-schema.js';
import type { SchemaTarget } from '../schema/targets.js';
import type { StandardProps } from '../base-kinds/standard-schema.js';
import type { Infer, Input, NamedCoercion, Type, TypeLike } from './typings.js';

type EntryName = keyof typeof entryPoints;
type Made = Record<EntryName, Entry | undefined> & { standard: StandardProps<unknown, unknown> | undefined };

const handles = new WeakMap<Def, unknown>();

/** Makes a method that links the real one at its first call, and is then replaced by it. Merely reading it links nothing. */
function makeLinkingMethod(type: Handle, name: EntryName): Entry {
  let entry: EntryWithOptions | undefined;
  const call: EntryWithOptions = (value, options = undefined) => {
    entry ??= type['~made'][name] = entryPoints[name](currentLinker(), type[DEF]);
    return name === 'validate' ? entry(value, options) : entry(value);
  };
  // Linking can throw, and a method that gives a promise has to reject instead.
  return (type['~made'][name] = name.endsWith('Async') ? async (value) => call(value) : call);
}

/** Reads a list of source types, each followed by its function. A library's named coercion stands for such a pair. */
export function toDeclaredCoercions(
  given: readonly unknown[],
  owner: string,
  fallback?: boolean,
): DeclaredCoercion[] {
  const pairs = given.flatMap((each) =>
    isObject(each) && 'from' in each && 'convert' in each
      ? [each.from, (each as unknown as NamedCoercion).convert]
      : [each],
  );
  return Array.from({ length: Math.ceil(pairs.length / 2) || 1 }, (_, index) => {
    const [from, convert] = [toDef(pairs[index * 2], owner), pairs[index * 2 + 1]];
    needFunction(convert, owner);
    return { from, convert: () => convert as Entry, fallback };
  });
}

/** The run-time side of `Type`. The static side, with the documentation, is in typings.ts. */
class Handle {
  declare readonly [DEF]: Def;
  /** The linked methods. Under a name, unlike a symbol, V8 finds them in a known handle when it compiles the caller. */
  declare readonly '~made': Made;

  get name(): string {
    return nameOf(this[DEF]);
  }
  get parent(): Handle | undefined {
    const parent = parentOf(this[DEF]);
    return parent && wrap<Handle>(parent);
  }
  get parents(): Handle[] {
    const { parent } = this;
    return parent ? [parent, ...parent.parents] : [];
  }
  get parameters(): unknown[] {
    const { parameters, kind } = this[DEF];
    return (parameters ?? kind.parameters ?? []).map((each) => (isDef(each) ? wrap(each) : each));
  }
  get hasCoercion(): boolean {
    // A foreign schema may transform, though not where it is only asked for its verdict.
    return (flagsOf(this[DEF]) & (this[DEF].kind.coercing?.length === 0 ? COERCE : COERCE | FOREIGN)) !== 0;
  }

  // Each getter is written out, so that V8 keeps separate type feedback for it.
  get check(): Entry {
    return this['~made'].check ?? makeLinkingMethod(this, 'check');
  }
  get assert(): Entry {
    return this['~made'].assert ?? makeLinkingMethod(this, 'assert');
  }
  get validate(): Entry {
    return this['~made'].validate ?? makeLinkingMethod(this, 'validate');
  }
  get coerce(): Entry {
    return this['~made'].coerce ?? makeLinkingMethod(this, 'coerce');
  }
  get parse(): Entry {
    return this['~made'].parse ?? makeLinkingMethod(this, 'parse');
  }
  get safeParse(): Entry {
    return this['~made'].safeParse ?? makeLinkingMethod(this, 'safeParse');
  }
  get parseAsync(): Entry {
    return this['~made'].parseAsync ?? makeLinkingMethod(this, 'parseAsync');
  }
  get safeParseAsync(): Entry {
    return this['~made'].safeParseAsync ?? makeLinkingMethod(this, 'safeParseAsync');
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    const def = this[DEF];
    const converter = (io: 'input' | 'output') => (options?: { target: string }) =>
      schemaDocument(def, { io, target: options?.target as SchemaTarget }, true);
    let validate: Entry | undefined;
    return (this['~made'].standard ??= {
      version: 1,
      vendor: 'tt',
      validate: (value) => (validate ??= standardEntry(currentLinker(), def))(value) as never,
      jsonSchema: { input: converter('input'), output: converter('output') },
    });
  }

  getMessage(value: unknown): string | undefined {
    needAtMost(1, 'getMessage', arguments);
    return (this as unknown as Type).validate(value)[0]?.message;
  }
  explain(value: unknown): string[] {
    needAtMost(1, 'explain', arguments);
    return this.check(value) ? [] : explain(this[DEF], value);
  }

  where(test: unknown, options?: WhereOptions): Type {
    needAtMost(2, 'where', arguments);
    return wrap(where(this[DEF], test, options));
  }
  whereAsync(test: unknown, options?: WhereOptions): Type {
    needAtMost(2, 'whereAsync', arguments);
    return wrap(where(this[DEF], test, options, true));
  }
  verify(test: unknown): Type {
    needAtMost(1, 'verify', arguments);
    return wrap(verify(this[DEF], test));
  }
  verifyAsync(test: unknown): Type {
    needAtMost(1, 'verifyAsync', arguments);
    return wrap(verify(this[DEF], test, true));
  }
  or(...others: unknown[]): Type {
    return wrap(union([this[DEF], ...toDefs(others, 'or')]));
  }
  and(...others: unknown[]): Type {
    return wrap(intersection([this[DEF], ...toDefs(others, 'and')]));
  }
  not(): Type {
    needAtMost(0, 'not', arguments);
    return wrap(complement(this[DEF]));
  }

  plusCoercions(...given: unknown[]): Type {
    return wrap(withCoercions(this[DEF], toDeclaredCoercions(given, 'plusCoercions')));
  }
  plusFallbackCoercions(...given: unknown[]): Type {
    return wrap(withCoercions(this[DEF], toDeclaredCoercions(given, 'plusFallbackCoercions', true)));
  }
  minusCoercions(...from: unknown[]): Type {
    return wrap(
      withoutCoercions(
        this[DEF],
        from.map((each) => toDef(each, 'minusCoercions')),
      ),
    );
  }
  noCoercions(): Type {
    needAtMost(0, 'noCoercions', arguments);
    return wrap(withNoCoercions(this[DEF]));
  }
  preprocess(convert: unknown): Type {
    needAtMost(1, 'preprocess', arguments);
    return wrap(withPreprocess(this[DEF], convert));
  }

  named(name: string): Type {
    needAtMost(1, 'named', arguments);
    return wrap(named(this[DEF], name));
  }
  withMessage(message: Message): Type {
    needAtMost(1, 'withMessage', arguments);
    return wrap(withMessage(this[DEF], message));
  }
  describe(annotations: Annotations): Type {
    needAtMost(1, 'describe', arguments);
    needOptions(annotations, 'describe', ['description', 'examples', 'deprecated']);
    return wrap(restate(this[DEF], { annotations: { ...this[DEF].annotations, ...annotations } }));
  }
  brand(): this {
    needAtMost(0, 'brand', arguments);
    return this;
  }
  sensitive(): Type {
    needAtMost(0, 'sensitive', arguments);
    return wrap(restate(this[DEF], { sensitive: true }));
  }

  isSubtypeOf(other: unknown): boolean {
    needAtMost(1, 'isSubtypeOf', arguments);
    return isSubtype(this[DEF], toDef(other, 'isSubtypeOf'));
  }
  isSupertypeOf(other: unknown): boolean {
    needAtMost(1, 'isSupertypeOf', arguments);
    return isSubtype(toDef(other, 'isSupertypeOf'), this[DEF]);
  }
  equals(other: unknown): boolean {
    needAtMost(1, 'equals', arguments);
    return this.isSubtypeOf(other) && this.isSupertypeOf(other);
  }
  toString(): string {
    return this.name;
  }
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `[Type ${shownNameOf(this[DEF])}]`;
  }
}

function attach(handle: object, def: Def): object {
  handles.set(def, handle);
  const made: Made = {
    check: undefined,
    assert: undefined,
    validate: undefined,
    coerce: undefined,
    parse: undefined,
    safeParse: undefined,
    parseAsync: undefined,
    safeParseAsync: undefined,
    standard: undefined,
  };
  Object.defineProperty(handle, DEF, { value: def });
  Object.defineProperty(handle, '~made', { value: made });
  if (def.extras) Object.defineProperties(handle, Object.getOwnPropertyDescriptors(def.extras(def, wrap)));
  return Object.freeze(handle);
}

/** The one `Type` of a description. Nothing checks the static type `T`, which the caller states. */
export function wrap<T = Type>(def: Def): T {
  return (handles.get(def) ?? attach(new Handle(), def)) as T;
}

const callablePrototype: object = Object.create(
  Function.prototype,
  Object.getOwnPropertyDescriptors(Handle.prototype),
);

/** A type that works bare and can also be called with parameters, as `ArrayRef` can. */
export function parameterisable<T>(
  bare: Def,
  parameterise: (...parameters: never[]) => Def,
  syntax: ParameterSyntax = {},
): T {
  const owner = typeof bare.name === 'string' ? bare.name : bare.kind.id;
  const make = typeMaker<object>(owner, (...parameters) => wrap(parameterise(...parameters)), syntax);
  // Without a name of its own, the function has the name of the type.
  Reflect.deleteProperty(make, 'name');
  return attach(Object.setPrototypeOf(make, callablePrototype), bare) as T;
}

/**
 * The `Type` for a type, a class, `() => X`, a Standard Schema, or an object with `check`.
 *
 * @example
 * toType(URL).or(Str).check(new URL('https://example.com')); // => true
 */
export function toType<T extends TypeLike>(given: T): T extends Type ? T : Type<Infer<T>, Input<T>> {
  needOne('toType', arguments);
  return wrap(toDef(given));
}
