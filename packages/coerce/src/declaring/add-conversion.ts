// The ways to describe a converting type: each adds a conversion to the type of the output.
import type { JsonSchema, TypeLike } from '@tt/core';
import {
  type Constraint,
  type Converter,
  type Def,
  type Linker,
  refine,
  STR,
  toDef,
} from '@tt/core/internal';
import { makeTextConverter } from '../conversions/text.js';

/** Links a conversion, which is called only with values of its source type. */
export type LinkConversion<From = never> = (link: Linker) => (value: From) => unknown;

/**
 * The output type with these conversions in place of its own coercions. The members of their results are coerced too.
 */
export function withConversions(
  output: TypeLike,
  ...conversions: [from: TypeLike, convert: LinkConversion][]
): Def {
  const coercions = conversions.map(([from, convert]) => ({
    from: toDef(from),
    convert: convert as Converter,
    deep: true,
  }));
  return refine(toDef(output), undefined, [], { coercions });
}

/** The output type, with a conversion that sees every value. `schema` is the JSON that it may accept. */
export function withPreprocessor(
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
export function rewrittenText(rewrite: LinkConversion<string>, constraints?: readonly Constraint[]): Def {
  return withPreprocessor(
    STR,
    (link) => link.call(makeTextConverter, rewrite(link)),
    { type: 'string' },
    constraints,
  );
}
