import { js } from '../codegen/code.js';
import { DefinitionError } from '../runtime/errors.js';
import type { Message } from '../runtime/issue.js';
import { passesTest, verdict } from '../runtime/constraints.js';
import { passesVerify } from '../runtime/verify.js';
import { need, needFunction, needOptions } from './declaring.js';
import { type Def, derive, type Constraint } from './def.js';
import { operandName } from './names.js';

/** How a `where` reports a value that fails it. */
export interface WhereOptions<T = unknown> {
  readonly message?: string | ((value: T) => string);
  /** The code, in place of `custom`. */
  readonly code?: string;
}

/** A subtype with further constraints. It keeps its parent's coercions and annotations. */
export function refine(
  parent: Def,
  name: Def['name'],
  constraints: readonly Constraint[],
  rest?: Partial<Def>,
): Def {
  const fresh = { parent, name, hasOwnName: false };
  return derive(parent, { ...fresh, constraints: [...parent.constraints, ...constraints], ...rest });
}

function needMessage(message: unknown, owner: string): void {
  need(
    typeof message === 'string' || typeof message === 'function',
    owner,
    'a message: text or a function',
    message,
  );
}

function needTest(test: unknown, owner: string, async: boolean): void {
  needFunction(test, owner);
  if (!async && (test as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction') {
    throw new DefinitionError(`${owner} was given an async test: declare it with ${owner}Async`);
  }
}

/** A subtype with a constraint whose argument is a user's test. It is named after the method and the test. */
function refineByTest(parent: Def, owner: string, constraint: Constraint): Def {
  const name = (): string =>
    `${operandName(parent, 4)}.${owner}(${(constraint.argument as () => void).name || '…'})`;
  return refine(parent, name, [constraint]);
}

/** A subtype by a user's test. */
export function where(parent: Def, test: unknown, options: WhereOptions<never> = {}, async = false): Def {
  const owner = async ? 'whereAsync' : 'where';
  needTest(test, owner, async);
  needOptions(options, owner, ['message', 'code']);
  const { code = 'custom', message = 'is not valid' } = options;
  need(typeof code === 'string', owner, 'a code that is text', code);
  needMessage(message, owner);
  return refineByTest(parent, owner, {
    test: passesTest,
    argument: test,
    inline: (value) => js`${verdict}(${test}(${value}))`,
    fault: { code, message: message as Message, worded: options.message !== undefined },
    custom: true,
    async,
  });
}

/** A subtype by a user's test that gets the context and reports its own issues. */
export function verify(parent: Def, test: unknown, async = false): Def {
  const owner = async ? 'verifyAsync' : 'verify';
  needTest(test, owner, async);
  return refineByTest(parent, owner, {
    test: passesVerify,
    argument: test,
    fault: { code: 'custom', message: 'is not valid' },
    custom: true,
    reports: true,
    async,
  });
}

/** A copy that accepts the same values, with another message or annotations. It remembers the type that it copies. */
export function restate(def: Def, changes: Partial<Def>): Def {
  return derive(def, { original: def.original ?? def, ...changes });
}

export function withMessage(def: Def, message: Message): Def {
  needMessage(message, 'withMessage');
  const constraints = def.constraints.map((constraint) => ({
    ...constraint,
    fault: { ...constraint.fault, message, worded: true },
  }));
  return restate(def, { message, constraints });
}

export function named(def: Def, name: string): Def {
  need(typeof name === 'string' && name !== '', 'named', 'a name', name);
  const copy = derive(def, { name, hasOwnName: true });
  return def.afterNaming?.(copy, name) ?? copy;
}
