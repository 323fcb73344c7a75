// Makes the compiled forms of `signature`, `compile`, `args` and `argsPos`, which take only what is known at run time:
// a function's body, or the input to check.
import { listChecker, listed, listOf, type SignaturePlan, wrapFunction } from '@tt/decorators/internal';
import { once } from './provided-values.js';

type Body = (...args: never[]) => unknown;

export function makeBodyWrapper(plan: () => SignaturePlan): (body: Body) => Body {
  return (body) => wrapFunction(body, plan);
}

export function makeArgumentsChecker(plan: () => SignaturePlan): Body {
  return wrapFunction(listOf, plan);
}

export function makeArgsChecker(plan: () => SignaturePlan): (input: unknown) => unknown {
  const checker = once(() => listChecker(plan()));
  return (input) => checker()([input])[0];
}

export function makeArgsPosChecker(plan: () => SignaturePlan): (list: unknown) => unknown[] {
  const checker = once(() => listChecker(plan()));
  return (list) => checker()(listed(list));
}
