import type { Source } from './code.js';

let evaluated = 0;
let allowed: boolean | undefined;

/** The one place where generated text becomes a function. */
export function evaluate(source: Source): unknown {
  // The URL names the code in a debugger. Being unique, it also stops V8 from pooling the type feedback of
  // two functions that happen to have the same text.
  const text = `'use strict';\nreturn ${source.text}\n//# sourceURL=tt/${source.name}-${++evaluated}.js`;
  // eslint-disable-next-line no-new-func
  return new Function(...source.references.values(), text)(...source.references.keys());
}

/** Whether this runtime evaluates code. Asking can itself be reported as a policy violation, so it asks once. */
export function canEvaluate(): boolean {
  try {
    allowed ??= !!evaluate({ name: 'probe', text: 'true', references: new Map() });
  } catch {
    allowed = false;
  }
  return allowed;
}
