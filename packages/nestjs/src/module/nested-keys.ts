// Nest gives `@Query('owner')` only what is under exactly that key. This finds `owner[id]` and `owner.id` for it too.
import { cached, declaredNaming, isRecord, type Keyed } from '@tt/core/internal';
import type { Call } from '../pipes/call.js';
import type { Route } from '../routes/routes.js';

/** All of a route's keys are names, so that `@Query('sort.by')` keeps its key from `@Query('sort')`. */
const namesOf = cached(({ parameters }: Route) => {
  const patternFor = (source: string): RegExp =>
    declaredNaming(
      parameters.flatMap(({ type, data }) => (type === source && typeof data === 'string' ? [data] : [])),
    ).name;
  return { query: patternFor('query'), body: patternFor('body') };
});

/** Makes the `nestedKeys` of one call. */
export function makeNestedKeys(request: Keyed, route: Route): Call['nestedKeys'] {
  return ({ type, data: key }, value) => {
    if (type !== 'query' && type !== 'body') return undefined;
    const source = request[type];
    if (!key || !isRecord(source)) return undefined;
    const names = namesOf(route)[type];
    const nested = Object.entries(source).filter(([each]) => each !== key && names.exec(each)?.[0] === key);
    if (nested.length === 0) return undefined;
    // If the key itself was not sent, the value can only be an earlier pipe's default.
    return Object.fromEntries(Object.hasOwn(source, key) ? [[key, value], ...nested] : nested);
  };
}
