import { DefinitionError } from '@tt/core';
import {
  ANY,
  COERCE,
  DEF,
  type Def,
  expectedOf,
  isObject,
  isPlainObject,
  type Keyed,
  need,
  needOptions,
  optionalOf,
  slurped,
  VERIFY,
} from '@tt/core/internal';
import { resolveType } from '../describe/resolve-type.js';
import { withDoes } from '../describe/roles.js';
import type { Parameter } from './signature-description.js';

const OPTIONS = ['isa', 'does', 'optional', 'default', 'coerce', 'name', 'alias'];

/** What a part of a signature takes from around it. */
export interface Scope {
  /** Where it is, as a `DefinitionError` says it. */
  readonly owner: string;
  readonly mode: number;
  /** The class in whose registry the names of types are looked up. */
  readonly registryOwner: (() => object | undefined) | undefined;
}

/** The scope under a `coerce` option. */
export function withCoerce(scope: Scope, coerce: unknown): Scope {
  if (coerce === undefined) return scope;
  need(typeof coerce === 'boolean', scope.owner, 'true or false for coerce', coerce);
  return { ...scope, mode: coerce ? COERCE : VERIFY };
}

/** Another library's schema may be a plain object too. */
function isOptions(given: unknown): given is Keyed {
  return isPlainObject(given) && !(DEF in given || '~standard' in given || typeof given.check === 'function');
}

function typeOf(options: Keyed, { owner, registryOwner }: Scope): Def {
  // An option that is there but undefined comes from a circular import, and must not mean "anything".
  const isa = 'isa' in options ? resolveType(options.isa, owner, registryOwner) : undefined;
  const def = 'does' in options ? withDoes(isa, options.does, owner, registryOwner) : isa;
  if (isa && def !== isa && slurped(isa))
    throw new DefinitionError(`${owner} is Slurpy, so it cannot have does: put it inside`);
  return def ?? ANY;
}

function refuseContradictions({ optional, default: fallback }: Keyed, def: Def, owner: string): void {
  need(
    optional === undefined || typeof optional === 'boolean',
    owner,
    'true or false for optional',
    optional,
  );
  if (isObject(fallback)) {
    throw new DefinitionError(`${owner} has a default that every call would share: write default: () => …`);
  }
  if (optional === false && (fallback !== undefined || def.kind.optional)) {
    const cause = fallback === undefined ? `is ${expectedOf(def)}` : 'has a default';
    throw new DefinitionError(`${owner} ${cause}, so it is optional: remove optional: false`);
  }
  if (slurped(def) && (optional !== undefined || fallback !== undefined)) {
    throw new DefinitionError(`${owner} is Slurpy, so it may be empty already: remove optional and default`);
  }
}

/** A positional parameter, or with `key` a named one. */
export function describeParameter(given: unknown, scope: Scope, key?: string): Parameter {
  const { owner } = scope;
  const options = isOptions(given) ? given : { isa: given };
  needOptions(options, owner, OPTIONS);
  const def = typeOf(options, scope);
  refuseContradictions(options, def, owner);

  const { name = key, alias = [], optional } = options;
  const aliases = [alias].flat();
  need(name === key || (typeof name === 'string' && name !== ''), owner, 'text for name', name);
  for (const each of aliases) need(typeof each === 'string', owner, 'text for alias', each);
  if (key !== undefined && name !== key) {
    throw new DefinitionError(`${owner} is named by its key: remove name, or use alias for another key`);
  }
  if (aliases.length > 0 && (key === undefined || slurped(def))) {
    throw new DefinitionError(`${owner} is not given by a key, so it cannot have an alias: remove it`);
  }
  return {
    def: optional || def.kind.skipsMissing ? optionalOf(def) : def,
    mode: withCoerce(scope, options.coerce).mode,
    name: name as string | undefined,
    aliases: aliases as string[],
    fallback: options.default,
  };
}
