// How a converting type is put together: the type of its output, a conversion, and `by` for its other modes.
import { DefinitionError, type JsonSchema, type TypeLike } from '@tt/core';
import {
  type Converter,
  type Def,
  derive,
  describeValue,
  isDef,
  type Linker,
  literalName,
  nameOf,
  refine,
  type Constraint,
  STR,
  suggestion,
  toDef,
  wrap,
} from '@tt/core/internal';
import { onText } from './conversions/text.js';

/** Gives a conversion that is only ever handed values of its source type. */
export type Link<From = never> = (link: Linker) => (value: From) => unknown;

/** The output type, with conversions in place of its own coercions. Their results' members are coerced too. */
export function converting(output: TypeLike, ...conversions: [from: TypeLike, convert: Link][]): Def {
  const coercions = conversions.map(([from, convert]) => ({
    from: toDef(from),
    convert: convert as Converter,
    deep: true,
  }));
  return refine(toDef(output), undefined, [], { coercions });
}

/** The output type, with a conversion that sees every value. `schema` is the JSON that it may accept. */
export function preprocessing(
  output: Def,
  convert: Converter,
  schema?: JsonSchema,
  constraints: readonly Constraint[] = [],
): Def {
  return refine(output, undefined, constraints, {
    preprocess: [Object.assign((link: Linker) => convert(link), { schema })],
  });
}

/** Text, with a conversion that sees all text, even text that would pass. */
export function rewriting(rewrite: Link<string>, constraints?: readonly Constraint[]): Def {
  return preprocessing(STR, (link) => link.call(onText, rewrite(link)), { type: 'string' }, constraints);
}

/** Makes the description of a mode from the arguments of `by`. `owner` names that call in errors. */
export type Mode = (owner: string, ...given: unknown[]) => Def;

/** Refuses more than `most` arguments. */
export function needAtMost(most: number, owner: string, given: readonly unknown[]): void {
  if (given.length <= most) return;
  throw new DefinitionError(`${owner} has no use for the argument ${describeValue(given[most])}`);
}

/** A `by` that picks a mode by name, and hands it at most `most` further arguments. */
export function namedModes(modes: Readonly<Record<string, Mode>>, most = 0): Mode {
  return (owner, name, ...rest) => {
    if (typeof name !== 'string' || !Object.hasOwn(modes, name)) {
      const names = Object.keys(modes);
      const guess = typeof name === 'string' ? suggestion(name, names) : '';
      const list = names.length > 0 ? `; the modes are ${names.join(', ')}` : '; use the type as it is';
      throw new DefinitionError(`${owner} has no mode ${describeValue(name)}${guess || list}`);
    }
    needAtMost(most, `${owner}("${name}")`, rest);
    return modes[name]!(`${owner}("${name}")`, ...rest);
  };
}

function parameterName(parameter: unknown): string {
  if (isDef(parameter)) return nameOf(parameter);
  return typeof parameter === 'function' ? parameter.name || '…' : literalName(parameter);
}

const LAYERS = ['coercions', 'preprocess', 'strictMembers', 'message', 'sensitive', 'annotations'] as const;

/** The public type: its default mode, with `by`. */
export function convertingType<T>(name: string, standard: Def, mode: Mode): T {
  const extras: Def['extras'] = (def) => ({
    by(...given: unknown[]) {
      // A mode may have another output type, so what was added to this one cannot be carried over.
      if (
        def.constraints.length !== standard.constraints.length ||
        LAYERS.some((layer) => def[layer] !== standard[layer])
      ) {
        throw new DefinitionError(`${name}.by would drop what was added to the type: call by first`);
      }
      const chosen = mode(`${name}.by`, ...given);
      const { parameters = given } = chosen;
      const list = (): string => parameters.map(parameterName).join(',');
      return wrap(derive(chosen, { name: () => `${name}.by(${list()})`, parameters }));
    },
  });
  return wrap(derive(standard, { name, parameters: [], extras }));
}
