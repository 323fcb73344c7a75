import { type Def, resolved } from '@tt/core/internal';
import { descriptionOf } from '@tt/decorators/internal';
import { mayBeAbsent } from './absence.js';
import { type Parameter, type Route, typeOf } from './routes.js';

/** The keys that a model's input must have. With `BUILDARGS` or `preprocess`, other keys may stand for them. */
function requiredKeysOf(def: Def): string[] {
  const { kind, preprocess } = resolved(def);
  const model = descriptionOf(kind.instancesOf);
  if (!model || 'BUILDARGS' in model.Class || preprocess.length > 0) return [];
  const fields = kind.model?.().fields ?? [];
  return fields.filter((field) => !field.computed && field.isRequired()).map(({ path }) => path);
}

/**
 * Warns of a required `@Param('name')`, or a required key of a `@Param()` model, that the path lacks. Middleware may add
 * it, so the app still starts.
 */
export function pathWarning(route: Route, parameter: Parameter): string | undefined {
  const { type, data, pipes } = parameter;
  const def = type === 'param' && typeOf(parameter, route);
  const path = route.paths.join('/');
  // A wildcard or a pattern may go by a name that the path does not show.
  if (!def || /[*+("]/.test(path)) return undefined;
  const names: string[] = path.match(/(?<=:)[\p{IDC}$]+/gu) ?? [];
  const lacking = (data ? [data] : requiredKeysOf(def)).filter((key) => !names.includes(key));
  if (lacking.length === 0 || (data && mayBeAbsent(parameter, [...route.pipes, ...pipes], def)))
    return undefined;
  return `the path has no :${lacking.join(' or :')}, so every request would be refused`;
}
