import { need, needFunction } from './declaring.js';
import { type DeclaredCoercion, type Def, define, derive } from './def.js';
import { isSubtype } from './relations.js';

/** Whether a fallback must be tried before the kind's own way of reading values of its source type. */
function comesBefore({ from, fallback }: DeclaredCoercion, { kind }: Def): boolean {
  const takesOwnKind = from.kind.id === kind.id || isSubtype(define(kind), from);
  return !!fallback && !(kind.members && takesOwnKind);
}

export function withCoercions(def: Def, given: readonly DeclaredCoercion[]): Def {
  const early = def.kind.coercesLast ? given.filter((each) => comesBefore(each, def)) : [];
  const added = given.filter((each) => !early.includes(each));
  const coercions = [...def.coercions];
  const builtIn = coercions.findIndex((each) => 'read' in each);
  coercions.splice(
    builtIn < 0 ? Infinity : builtIn,
    0,
    ...early.map((each) => ({ ...each, fallback: false })),
  );
  const [last, first] = [added.filter((each) => each.fallback), added.filter((each) => !each.fallback)];
  return derive(def, { coercions: [...first, ...coercions, ...last] });
}

export function withoutCoercions(def: Def, from: readonly Def[]): Def {
  need(from.length > 0, 'minusCoercions', 'the source type of the coercions to remove', undefined);
  const isRemoved = (source: Def): boolean =>
    from.some((each) => isSubtype(source, each) && isSubtype(each, source));
  return derive(def, { coercions: def.coercions.filter((coercion) => !isRemoved(coercion.from)) });
}

export function withNoCoercions(def: Def): Def {
  return derive(def, { coercions: [], preprocess: [], strictMembers: true });
}

export function withPreprocess(def: Def, convert: unknown): Def {
  needFunction(convert, 'preprocess');
  return derive(def, { preprocess: [() => convert as (value: unknown) => unknown, ...def.preprocess] });
}
