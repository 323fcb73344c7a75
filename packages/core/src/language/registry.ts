import { need, needAtMost, needOne, needOptions } from '../engine/declaring.js';
import { type Class, isClass } from '../base-kinds/instance-of.js';
import { CLASS_TYPE, DEF, toDef } from '../base-kinds/to-def.js';
import { DefinitionError } from '../runtime/errors.js';
import { suggestion } from '../runtime/nearest.js';
import { isPlainObject, isReference, own } from '../runtime/objects.js';
import { processWide } from '../runtime/settings.js';
import { quote } from '../runtime/text.js';
import { wrap } from '../handle/type.js';
import type { Library } from './library-typings.js';
import type { TextType } from './text-typings.js';
import type { Type, TypeLike } from '../handle/typings.js';
import { buildDef } from './build.js';
import { contentsOf, givenName, isSameEntry } from './library.js';
import { CATALOGUE, defaultScope, find } from './scopes.js';
import { givesWay, type Scope, SCOPE, shared } from './shared.js';
import { KEYWORDS } from './syntax.js';

/** Which of a library's types a registry takes, and under what names. */
export interface AddTypesOptions {
  readonly only?: readonly string[];
  /** New names, by old name. They get no prefix. */
  readonly rename?: Readonly<Record<string, string>>;
  readonly prefix?: string;
}

const scopeOf = (from: Registry): Scope => (from as unknown as { [SCOPE]: Scope })[SCOPE];

function withScope(scope: Scope, target = new Registry()): Registry {
  return Object.defineProperty(target, SCOPE, { value: scope, configurable: true });
}

/** Adds all of the names or none. */
function add(target: Registry, owner: string, entries: readonly (readonly [unknown, object])[]): void {
  const table = scopeOf(target)[0]!;
  const added = new Map<string, object>();
  for (const [name, entry] of entries) {
    const isWord = typeof name === 'string' && /^[\p{IDS}_$][\p{IDC}$]*(::[\p{IDC}$]+)*(::)?$/u.test(name);
    const isName = isWord && !KEYWORDS.has(name) && !['slurpy', 'Infinity', 'q', 'qw'].includes(name);
    need(isName, owner, 'a name that the type language can say, such as "Sku"', name);
    // `t` promises the catalogue's static types, so in the default registry its names are taken.
    const standard = table === shared.added && name !== 'Item' ? find([CATALOGUE], name) : undefined;
    const fixed = givesWay(name, standard) ? undefined : standard;
    const earlier = added.get(name) ?? table.get(name) ?? fixed;
    if (earlier && givesWay(name, entry)) continue;
    if (earlier && !givesWay(name, earlier) && !isSameEntry(earlier, entry)) {
      throw new DefinitionError(
        `${owner}: ${name} already means something else here; choose another name, or use Registry.for(owner)`,
      );
    }
    if (!fixed) added.set(name, entry);
  }
  added.forEach((entry, name) => table.set(name, entry));
}

/**
 * Names for the type language. A new one is empty.
 *
 * @example
 * const names = new Registry().addTypes(Standard).addType(IntRange(1, 5), 'Stars');
 * names.lookup('ArrayRef[Stars]').check([4, 5]); // => true
 */
export class Registry {
  constructor() {
    needAtMost(0, 'Registry', arguments);
    withScope([new Map()], this);
  }

  /** The registry of a class or a module. Its names hide those of the default one, on which it falls back. */
  static for(owner: object | string): Registry {
    needOne('Registry.for', arguments);
    need(
      isReference(owner) || typeof owner === 'string',
      'Registry.for',
      'a class, an object or a name',
      owner,
    );
    const named = processWide('namedRegistries', () => new Map<unknown, unknown>());
    const known = (typeof owner === 'string' ? named : shared.registries) as Map<unknown, Registry>;
    if (!known.has(owner)) known.set(owner, withScope([new Map(), ...defaultScope()]));
    return known.get(owner)!;
  }

  /** Adds a library's types, each under its own name and as `Library::Name`. */
  addTypes(library: Library, options: AddTypesOptions = {}): this {
    needAtMost(2, 'addTypes', arguments);
    const { types } = contentsOf(library, 'addTypes');
    needOptions(options, 'addTypes', ['only', 'rename', 'prefix']);
    const { only = [...types.keys()], rename = {}, prefix = '' } = options;
    need(Array.isArray(only), 'addTypes', 'a list of names for only', only);
    need(isPlainObject(rename), 'addTypes', 'an object of names for rename', rename);
    need(typeof prefix === 'string', 'addTypes', 'a prefix that is text', prefix);
    const names = [...new Set([...only, ...Object.keys(rename)])].map(String);
    const entries = names.flatMap((name) => {
      const entry = types.get(name);
      if (!entry) {
        const fix = suggestion(name, types.keys());
        throw new DefinitionError(`addTypes: library ${library.name} has no type ${quote(name)}${fix}`);
      }
      return [
        [own(rename, name) ?? prefix + name, entry] as const,
        [`${library.name}::${name}`, entry] as const,
      ];
    });
    add(this, 'addTypes', entries);
    return this;
  }

  /** Adds a type under a name: by default, its own. */
  addType(type: TypeLike, name?: string): this {
    needAtMost(2, 'addType', arguments);
    const isMaker = shared.builtIn.has(type) || (typeof type === 'function' && DEF in type);
    const entry: object = isMaker ? type : wrap(toDef(type, 'addType'));
    const fallback = (): string => (isClass(type) && !isMaker ? type.name : givenName(type, 'addType'));
    add(this, 'addType', [[name ?? fallback(), entry]]);
    return this;
  }

  /** Adds a class, for `Horse::`, `Horse` and `InstanceOf["Horse"]`. A model stands for its own type. */
  addClass(target: Class): this {
    needAtMost(1, 'addClass', arguments);
    const isNamed =
      (isClass(target) || (typeof target === 'function' && CLASS_TYPE in target)) && !!target.name;
    need(isNamed, 'addClass', 'a class that has a name', target);
    add(this, 'addClass', [[`${target.name}::`, target]]);
    return this;
  }

  /** Makes `to` another name for `from`, which is a name or any text in the type language. */
  aliasType(from: string, to: string): this {
    needAtMost(2, 'aliasType', arguments);
    add(this, 'aliasType', [[to, find(scopeOf(this), from) ?? this.lookup(from)]]);
    return this;
  }

  /** The type with exactly this name, if there is one. */
  simpleLookup(name: string): Type | undefined {
    needAtMost(1, 'simpleLookup', arguments);
    const entry = find(scopeOf(this), name);
    if (!entry || DEF in entry) return entry as Type | undefined;
    return shared.builtIn.has(entry) ? undefined : wrap(toDef(entry));
  }

  /** The type that text in the type language stands for. */
  lookup(text: string): Type {
    needAtMost(1, 'lookup', arguments);
    return wrap(buildDef(text, () => scopeOf(this)));
  }
}

/**
 * The default registry, which has the catalogue.
 *
 * @example
 * registry.addType(IntRange(0, 100), 'Percent');
 * t('ArrayRef[Percent]').check([20, 80]); // => true
 */
export const registry: Registry = processWide('registry', () =>
  withScope([shared.added, CATALOGUE, shared.qualified]),
);

/**
 * The type that text stands for in the default registry.
 *
 * @example
 * t('ArrayRef[Int]|Undef').check([1, 2]); // => true
 */
export function t<const Text extends string>(text: Text): TextType<Text> {
  needOne('t', arguments);
  return wrap(buildDef(text, defaultScope));
}
