import { js } from '../codegen/code.js';
import { DefinitionError } from '../runtime/errors.js';
import type { Message } from '../runtime/issue.js';
import { passesTest, verdict } from '../runtime/constraints.js';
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

/** A subtype by a user's test. */
export function where(parent: Def, test: unknown, options: WhereOptions<never> = {}, async = false): Def {
  const owner = async ? 'whereAsync' : 'where';
  needFunction(test, owner);
  needOptions(options, owner, ['message', 'code']);
  if (!async && (test as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction') {
    throw new DefinitionError('where was given an async test: declare it with whereAsync');
  }
  const { code = 'custom', message = 'is not valid' } = options;
  need(typeof code === 'string', owner, 'a code that is text', code);
  needMessage(message, owner);
  const constraint: Constraint = {
    test: passesTest,
    argument: test,
    inline: (value) => js`${verdict}(${test}(${value}))`,
    fault: { code, message: message as Message, worded: options.message !== undefined },
    custom: true,
    async,
  };
  return refine(parent, () => `${operandName(parent, 4)}.${owner}(${(test as () => void).name || '…'})`, [
    constraint,
  ]);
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
  return derive(def, { name, hasOwnName: true });
}
