// Turns what the user wrote into a description, and refuses each mistake in it.
import { DefinitionError } from '@tt/core';
import {
  CONSTRUCT,
  DECLARED,
  type Def,
  expectedOf,
  isLazy,
  isPlainObject,
  type Keyed,
  need,
  needOptions,
  PREPROCESS,
  quote,
  slurped,
} from '@tt/core/internal';
import { resolveType } from '../describe/resolve-type.js';
import { isPlainlyAsync, refuseAsync } from './async-types.js';
import {
  type Overload,
  type Parameter,
  type Parameters,
  parametersOf,
  type SignatureDescription,
  type Value,
} from './signature-description.js';
import { describeParameter, type Scope, withCoerce } from './parameter.js';

const OVERLOAD_OPTIONS = ['positional', 'named', 'head', 'tail', 'coerce'];
const OPTIONS = [...OVERLOAD_OPTIONS, 'multiple', 'returns'];
const NONE: Parameters = { parameters: [], rest: undefined };

/** What a signature is declared on. */
export interface SignatureOwner {
  /** What starts the lines of a `ValidationError`. */
  readonly subject: string;
  /** What starts a `DefinitionError`. */
  readonly owner: string;
  readonly async?: boolean;
  readonly registryOwner?: () => object | undefined;
}

function within(scope: Scope, part: string): Scope {
  return { ...scope, owner: `${scope.owner}: ${part}` };
}

/** A `Slurpy` gets all that is left as one value, so `Slurpy(Int)` would refuse every call. */
function needContainer(rest: Def, container: 'ArrayRef' | 'HashRef', owner: string): void {
  const member = slurped(rest)!;
  const { kind } = member;
  const refuses =
    container === 'ArrayRef'
      ? kind.test?.([]) === false
      : kind.container === 'list' || kind.test?.({}) === false;
  if (refuses && member.coercions.every((coercion) => 'read' in coercion)) {
    throw new DefinitionError(`${owner} is ${expectedOf(rest)}: write Slurpy(${container}(…))`);
  }
}

function needNewName(
  { name }: Parameter,
  others: readonly (Parameter | undefined)[],
  { owner }: Scope,
): void {
  if (name !== undefined && others.some((other) => other?.name === name))
    throw new DefinitionError(`${owner} repeats the name ${quote(name)}: give it another`);
}

function describePositional(given: unknown, scope: Scope, option: string): Parameters {
  need(Array.isArray(given), scope.owner, `a list of parameters for ${option}`, given);
  const parameters: Parameter[] = [];
  let follows = false;
  for (const [index, each] of given.entries()) {
    const inner = within(scope, `parameter ${index + 1}`);
    const parameter = describeParameter(each, inner);
    const { def, fallback } = parameter;
    needNewName(parameter, parameters, inner);
    if (slurped(def)) {
      if (index < given.length - 1 || option === 'head') {
        throw new DefinitionError(`${inner.owner} is Slurpy, but others follow it: Slurpy must come last`);
      }
      needContainer(def, 'ArrayRef', inner.owner);
      return { parameters, rest: parameter };
    }
    const optional = fallback !== undefined || def.kind.optional === true;
    if (follows && !optional && !isLazy(def)) {
      throw new DefinitionError(
        `${inner.owner} is required, but follows an optional one: make it optional too, or move it`,
      );
    }
    follows ||= optional;
    parameters.push(parameter);
  }
  return { parameters, rest: undefined };
}

function describeNamed(given: unknown, scope: Scope): Parameters {
  need(isPlainObject(given), scope.owner, 'an object of parameters for named', given);
  const taken = new Set(Object.keys(given));
  const parameters: Parameter[] = [];
  let rest: Parameter | undefined;
  for (const [key, each] of Object.entries(given)) {
    const inner = within(scope, `parameter ${quote(key)}`);
    const parameter = describeParameter(each, inner, key);
    for (const alias of parameter.aliases) {
      if (taken.has(alias)) {
        throw new DefinitionError(
          `${inner.owner} has the alias ${quote(alias)}, which is taken: choose another`,
        );
      }
      taken.add(alias);
    }
    if (slurped(parameter.def)) {
      if (rest) throw new DefinitionError(`${inner.owner} is a second Slurpy: keep only one`);
      needContainer(parameter.def, 'HashRef', inner.owner);
      rest = parameter;
    } else parameters.push(parameter);
  }
  return { parameters, rest };
}

/** The overload with its `tail`. Nothing would tell whether an optional parameter there had been left out. */
function withTail(front: Overload, given: unknown, scope: Scope): Overload {
  need(Array.isArray(given), scope.owner, 'a list of parameters for tail', given);
  const tail: Parameter[] = [];
  for (const [index, each] of given.entries()) {
    const inner = within(scope, `tail parameter ${index + 1}`);
    const parameter = describeParameter(each, inner);
    const { def, fallback } = parameter;
    needNewName(parameter, parametersOf({ ...front, tail }), inner);
    if (slurped(def) || fallback !== undefined || def.kind.optional)
      throw new DefinitionError(
        `${inner.owner} may be left out, but a tail is required: move it before the tail`,
      );
    tail.push(parameter);
  }
  return { ...front, tail };
}

function optionsOf(spec: unknown, owner: string, known: readonly string[]): Keyed {
  if (Array.isArray(spec)) return { positional: spec };
  need(isPlainObject(spec), owner, 'a list of parameters such as [Int], or an object of options', spec);
  needOptions(spec, owner, known);
  return spec;
}

/** An overload without its tail. */
function describeFront(options: Keyed, scope: Scope): Overload {
  const { owner } = scope;
  if ('named' in options) {
    if ('positional' in options) {
      throw new DefinitionError(`${owner} has both positional and named: rename positional to head`);
    }
    const positional = 'head' in options ? describePositional(options.head, scope, 'head') : NONE;
    return { positional, named: describeNamed(options.named, scope), tail: [] };
  }
  if ('head' in options) {
    throw new DefinitionError(`${owner} has head without named: add named, or list it all in positional`);
  }
  if (!('positional' in options)) {
    throw new DefinitionError(`${owner} declares no parameters: give positional or named, or [] for none`);
  }
  return {
    positional: describePositional(options.positional, scope, 'positional'),
    named: undefined,
    tail: [],
  };
}

function describeOverload(options: Keyed, scope: Scope): Overload {
  const front = describeFront(options, scope);
  return 'tail' in options ? withTail(front, options.tail, scope) : front;
}

function describeOverloads(options: Keyed, scope: Scope): Overload[] {
  const single = ['positional', 'named', 'head', 'tail'].find((key) => key in options);
  if (!('multiple' in options))
    return single || !('returns' in options) ? [describeOverload(options, scope)] : [];
  if (single)
    throw new DefinitionError(`${scope.owner} has ${single} beside multiple: move it into each form`);
  const { multiple } = options;
  need(
    Array.isArray(multiple) && multiple.length > 0,
    scope.owner,
    'one or more forms in multiple',
    multiple,
  );
  return Array.from(multiple, (each, index) => {
    const inner = within(scope, `form ${index + 1}`);
    const overload = optionsOf(each, inner.owner, OVERLOAD_OPTIONS);
    return describeOverload(overload, withCoerce(inner, overload.coerce));
  });
}

function describeResult(given: unknown, { owner, mode, registryOwner }: Scope): Value {
  return { def: resolveType(given, `${owner}: returns`, registryOwner), mode };
}

export function describeSignature(spec: unknown, declaredOn: SignatureOwner): SignatureDescription {
  const { subject, owner, async = false, registryOwner } = declaredOn;
  const options = optionsOf(spec, owner, OPTIONS);
  const scope = withCoerce({ owner, registryOwner, mode: CONSTRUCT | DECLARED | PREPROCESS }, options.coerce);
  const overloads = describeOverloads(options, scope);
  const returns = 'returns' in options ? describeResult(options.returns, scope) : undefined;
  const description = { subject, async, overloads, returns };
  refuseAsync(description, isPlainlyAsync);
  return description;
}
