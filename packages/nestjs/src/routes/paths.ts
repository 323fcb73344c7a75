import { mayBeAbsent } from './absence.js';
import { type Parameter, type Route, typeOf } from './routes.js';

/** Warns of a required `@Param('name')` that the path lacks. Middleware may add it, so the app still starts. */
export function pathWarning(route: Route, parameter: Parameter): string | undefined {
  const { type, data, pipes } = parameter;
  const def = type === 'param' && data && typeOf(parameter, route);
  const path = route.paths.join('/');
  // A wildcard or a pattern may go by a name that the path does not show.
  if (!def || /[*+("]/.test(path) || path.match(/(?<=:)[\p{IDC}$]+/gu)?.includes(data)) return undefined;
  if (mayBeAbsent(parameter, [...route.pipes, ...pipes], def)) return undefined;
  return `the path has no :${data}, so every request would be refused`;
}
