// Node's module hooks, which serve instrumented modules from memory. They run in a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';

/** Each module's own URL and instrumented code, keyed by the URL that other modules import it by. */
export type Served = ReadonlyMap<string, { readonly url: string; readonly source: string }>;

let served: Served = new Map();

export const initialize: InitializeHook<Served> = (data) => {
  served = data;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const found = /^(\.|file:)/.test(specifier) && served.get(new URL(specifier, context.parentURL).href);
  return found ? { url: found.url, shortCircuit: true } : next(specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const source = [...served.values()].find((each) => each.url === url)?.source;
  return source === undefined ? next(url, context) : { format: 'module', source, shortCircuit: true };
};
