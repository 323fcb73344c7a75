import { isClass } from '../base-kinds/instance-of.js';
import { intersection } from '../base-kinds/intersection.js';
import { ANY } from '../base-kinds/scalars.js';
import { DEF, toDef } from '../base-kinds/to-def.js';
import { descendsFrom } from '../engine/ancestry.js';
import { needAtMost, needFunction } from '../engine/declaring.js';
import { type Def, derive, isDef } from '../engine/def.js';
import { nameWithParameters, operandName } from '../engine/names.js';
import { named, refine } from '../engine/refine.js';
import { hasSecretChoices } from '../engine/secrets.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { isObject, isReference } from '../runtime/objects.js';

type Make = (...parameters: unknown[]) => unknown;
type Build = (parameters: readonly unknown[]) => Def;

/** A type that works bare, and gives a subtype when it is called. */
export interface ParameterisedType<Out, In, Parameters extends readonly unknown[], Made> extends Type<
  Out,
  In
> {
  (...parameters: Parameters): Made;
}

/** A generic function keeps its own signature, which is the only way to keep its type parameters. */
type Parameterised<Parent, F> = F extends (...parameters: infer Given) => infer Made
  ? ((...parameters: Given) => Made) extends F
    ? ParameterisedType<Infer<Parent>, Input<Parent>, Given, Subtype<Parent, Made>>
    : Type<Infer<Parent>, Input<Parent>> & F
  : never;

/**
 * `F`, which TypeScript cannot infer from here. Where a type is expected, as in a library, it would take `F` for a
 * `() => T` and drop the function's type parameters. `NoInfer` would stay in the result.
 */
type Uninferred<F> = [F][F extends unknown ? 0 : never];

type Subtype<Parent, Made> = [Infer<Made>] extends [Infer<Parent>]
  ? Type<Infer<Made>, Input<Made> | Exclude<Input<Parent>, Infer<Parent>>>
  : Type<Infer<Parent> & Infer<Made>, Input<Parent> | Input<Made>>;

/** Parameters may come from input, so only this many of the latest lists are remembered. */
const MOST_REMEMBERED = 1000;

/** Stands in a name for a parameter that the type language cannot write, so that the name is not misread. */
const UNWRITTEN = { toString: () => '…' };

const isType = (given: unknown): boolean => isReference(given) && DEF in given;

function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof RegExp && b instanceof RegExp) return `${a}` === `${b}`;
  // A list or an object of options may have been changed since.
  return Object.is(a, b) && (!isObject(a) || isType(a));
}

/**
 * Gives the same description for the same parameters. That makes two such types equal though they have a `where`, and
 * lets a recursive one come to an end.
 */
function remembering(build: Build): Build {
  const known: [parameters: readonly unknown[], def: Def][] = [];
  return (given) => {
    const found = known.find(
      ([earlier]) => earlier.length === given.length && earlier.every((each, at) => isSame(each, given[at])),
    );
    if (found) return found[1];
    const def = build(given);
    if (known.push([given, def]) > MOST_REMEMBERED) known.shift();
    return def;
  };
}

/** How many parameters a function has a use for. Its `length` tells that only if it has a plain list of names. */
function mostParametersOf(make: Make): number {
  const source = Function.prototype.toString.call(make);
  const isPlain = /^([\w$]+\s*=>|[\w$\s]*\([\w$\s,]*\))/.test(source) && !/\barguments\b|code\]/.test(source);
  return isPlain ? make.length : Infinity;
}

/** The parameters, without any `undefined` at the end, and without the index and the list that `map` passes. */
function parametersIn(given: readonly unknown[]): unknown[] {
  const [first, index, list] = given;
  if (Array.isArray(list) && typeof index === 'number' && index in list && list[index] === first)
    return [first];
  return given.slice(0, given.map((each) => each !== undefined).lastIndexOf(true) + 1);
}

function asWritten(parameter: unknown): unknown {
  if (isDef(parameter) || parameter instanceof RegExp || !isReference(parameter)) return parameter;
  return isClass(parameter) ? toDef(parameter) : UNWRITTEN;
}

function callable(parent: Def, build: Build, most: number, name?: string): unknown {
  const child = refine(parent, () => operandName(parent, 4), [], {
    parameters: [],
    // The usual `named` would give a type that cannot be called. Types that are made from this one have that.
    extras: (def, wrap) =>
      Object.assign(
        parent.extras?.(def, wrap) ?? {},
        def === bare && {
          named(other: string = '') {
            needAtMost(1, 'named', arguments);
            return callable(parent, build, most, other);
          },
        },
      ),
  });
  const bare: Def = name === undefined ? child : named(child, name);
  const parameterise = (...all: unknown[]): Def => {
    const given = parametersIn(all);
    needAtMost(most, name ?? 'This parameterised type', given);
    const parameters = given.map((each) => (isType(each) ? toDef(each) : each));
    const made = build(given);
    const written = (): string => {
      if (given.length === 0) return `${name}[]`;
      // The parameters may be the very choices.
      return nameWithParameters(name!, hasSecretChoices(made) ? [UNWRITTEN] : parameters.map(asWritten));
    };
    return derive(made, {
      parent: bare,
      parameters,
      ...(name && { name: written, hasOwnName: false }),
    });
  };
  return parameterisable(bare, parameterise, { mayBeEmpty: true });
}

/**
 * A type of your own that takes parameters. Bare, it is `parent`. Called, it is what both `parent` and the function's
 * result accept. A library, or `named`, gives it a name such as `Sku[3]`.
 *
 * @example
 * const Sku = parameterised(UpperCaseStr, (length: number) => StrLength(length, length));
 * Sku.check('MILK'); // => true
 * Sku(3).check('MILK'); // => false
 */
export function parameterised<Parent extends TypeLike, F extends (...parameters: never[]) => TypeLike>(
  parent: Parent,
  make: F,
): Parameterised<Parent, Uninferred<F>>;
export function parameterised(parent: unknown, make: Make): unknown {
  needAtMost(2, 'parameterised', arguments);
  const base = toDef(parent, 'parameterised');
  needFunction(make, 'parameterised');
  const build = remembering((parameters) => {
    const made = toDef(make(...parameters), "parameterised: its function's result");
    return base === ANY || descendsFrom(made, base) ? made : intersection([base, made]);
  });
  return callable(base, build, mostParametersOf(make));
}
