import { need } from '../engine/declaring.js';
import type { Def } from '../engine/def.js';
import { DefinitionError } from '../runtime/errors.js';
import { isReference } from '../runtime/objects.js';
import { describeValue } from '../runtime/text.js';
import type { CheckObject, ForeignSchema } from './standard-schema.js';
import { checkObject, foreign } from './foreign.js';
import { instanceOf, isClass } from './instance-of.js';
import { lazy } from './lazy.js';
import { syntaxOf } from './makers.js';
import { BIG_INTEGER, BOOL, DATE, NUM, STR } from './scalars.js';

/** The key under which a `Type` holds its description. */
export const DEF: unique symbol = Symbol.for('tt.def');

/** The key under which a class offers its `Type`. */
export const CLASS_TYPE: unique symbol = Symbol.for('tt.type');

function fixFor(given: unknown): string {
  if (syntaxOf(given)) return `call it, as in ${(given as () => void).name}(…)`;
  if (given === undefined)
    return 'if it comes from a circular import or is declared later, write () => TheType';
  if (typeof given === 'string') return 'look a name up with t("…"), or use Literal("…") for that very text';
  if (typeof given === 'function') return 'make a type from a predicate with Any.where(test)';
  if (Array.isArray(given)) return 'use ArrayRef(T) or Tuple(…)';
  return isReference(given) ? 'use Dict({ … }) for an object of types' : 'use Literal(…) for that very value';
}

/** The description of whatever stands where a type is expected. `owner` says where that is, for the error. */
export function toDef(given: unknown, owner = 'toType'): Def {
  if (isReference(given)) {
    const holder = given as { [DEF]?: Def; [CLASS_TYPE]?: { [DEF]: Def } };
    const def = holder[DEF] ?? holder[CLASS_TYPE]?.[DEF];
    if (def) return def;
    if (typeof (given as Partial<ForeignSchema>)['~standard']?.validate === 'function') {
      return foreign(given as unknown as ForeignSchema);
    }
    if (isClass(given) && !syntaxOf(given)) {
      const builtIn = ([String, Number, Boolean, BigInt, Date] as unknown[]).indexOf(given);
      return [STR, NUM, BOOL, BIG_INTEGER, DATE][builtIn] ?? instanceOf(given);
    }
    if (typeof given.check === 'function') return checkObject(given as unknown as CheckObject);
  }
  if (typeof given === 'function' && given.length === 0 && !syntaxOf(given))
    return lazy(() => toDef(given(), `${owner}: its () => …`));
  throw new DefinitionError(`${owner} needs a type, got ${describeValue(given)}: ${fixFor(given)}`);
}

/** The descriptions of one or more types. */
export function toDefs(given: readonly unknown[], owner: string): Def[] {
  need(given.length > 0, owner, 'a type', undefined);
  return given.map((each) => toDef(each, owner));
}
