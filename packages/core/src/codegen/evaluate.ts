import type { Source } from './code.js';

let evaluated = 0;
let allowed = true;

/** The one place where generated text becomes a function. */
export function evaluate(source: Source): unknown {
  // The URL names the code in a debugger. Being unique, it also stops V8 from pooling the type feedback of
  // two functions that happen to have the same text.
  const text = `'use strict';\nreturn ${source.text}\n//# sourceURL=tt/${source.name}-${++evaluated}.js`;
  // eslint-disable-next-line no-new-func
  return new Function(...source.references.values(), text)(...source.references.keys());
}

/**
 * Whether this runtime evaluates code at this moment: workerd does at start-up, and not in a request. A refusal is
 * final, since asking can itself be reported as a policy violation.
 */
export function canEvaluate(): boolean {
  try {
    // No build tool lowers generated code, so the question is put in the newest syntax that such code has.
    // eslint-disable-next-line no-new-func
    if (allowed) new Function('a', 'a ??= class { #b = #b in a }');
  } catch {
    allowed = false;
  }
  return allowed;
}
