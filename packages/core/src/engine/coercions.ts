import { need, needFunction } from './declaring.js';
import { type DeclaredCoercion, type Def, derive } from './def.js';
import { isSubtype } from './relations.js';

export function withCoercions(def: Def, added: readonly DeclaredCoercion[]): Def {
  const [last, first] = [added.filter((each) => each.fallback), added.filter((each) => !each.fallback)];
  return derive(def, { coercions: [...first, ...def.coercions, ...last] });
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
