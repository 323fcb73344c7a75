// Decides which values pass a capability type and which can be wrapped for it, and words the message for the others.
import {
  type Checker,
  type Fault,
  isReference,
  isThenable,
  type Keyed,
  type Parser,
  report,
  tagOf,
} from '@tt/core/internal';
import { markOf, type Method, type WrapperPlan } from './wrapper-plan.js';
import { offers, returnsPromise, strategyFor, sourceOf } from './sources.js';

/** With an item type, only a wrapper that checks that type passes, since nothing else can guarantee future items. */
export function capabilityChecker(method: Method, async: boolean, item: Checker | undefined): Checker {
  return (value) => {
    if (!isReference(value) || !offers(value, method, async)) return false;
    if (async && !returnsPromise(value, method)) return false;
    return !item || (markOf(value)?.plan.items.some(({ id }) => id === item) ?? false);
  };
}

/** A hint for the message, if the value looks as though it should have passed. */
function hintFor(value: unknown, method: Method, async: boolean): [reason: string, text: string] | undefined {
  if (typeof value === 'string')
    return ['text-source', 'text is neither a list nor a path; for a file, give lines(path)'];
  if (!isReference(value)) return undefined;
  if (isThenable(value)) return ['promise-source', 'this is a promise, so await it first'];
  if (tagOf(value) === 'URL' && value.protocol !== 'file:')
    return ['remote-source', 'only a file: URL can be read'];
  if (offers(value, method, async))
    return ['unwrapped-source', 'this type needs its own wrapper, which parse or coerce: true makes'];
  const isAsyncOnly = offers(value, method, true) || (sourceOf(value, true) && !sourceOf(value, async));
  return isAsyncOnly ? ['async-source', 'this one is asynchronous, so the type must be Async(…)'] : undefined;
}

/** With `hidesItems`, a wrapper that passes shows none of its items in errors from then on. */
export function capabilityParser(
  check: Checker,
  method: Method,
  async: boolean,
  fault: Fault,
  hidesItems: boolean,
): Parser {
  return (value, at) => {
    if (check(value)) {
      const mark = hidesItems && markOf(value as Keyed);
      if (mark) mark.secret = true;
      return value;
    }
    const [reason, hint] = hintFor(value, method, async) ?? [];
    if (!hint) return report(at, fault, value);
    const params = { ...fault.params, reason };
    return report(at, { ...fault, message: `${fault.message}: ${hint}`, params, worded: true }, value);
  };
}

export function sourceChecker(plan: WrapperPlan): Checker {
  return (value) => strategyFor(value, plan) !== undefined;
}

/** Makes a preprocessor that wraps a value that has all the methods, and lacks only the item checks or the promises. */
export function makePreprocessor(
  plan: WrapperPlan,
  wrap: (value: unknown) => unknown,
): (value: unknown) => unknown {
  const methods = [...plan.collection, ...plan.store];
  const ids = plan.items.length > 0 ? plan.items.map(({ id }) => id) : [undefined];
  const checks = methods.flatMap((method) => ids.map((id) => capabilityChecker(method, plan.async, id)));
  return (value) => {
    const isCapable = isReference(value) && methods.every((method) => offers(value, method, plan.async));
    return isCapable && !checks.every((check) => check(value)) ? wrap(value) : value;
  };
}
