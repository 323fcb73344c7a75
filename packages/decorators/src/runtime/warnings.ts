// Warnings of mistakes that are not errors. Each names a member that the class declares, and never a key or a value
// from the input. Each is given once for that member, so no input can fill a log.
import { isObject, type Keyed, own } from '@tt/core/internal';
import type { Instance, LinkedRule, ModelPlan, Slot } from './model-plan.js';

const warned = new WeakSet<object>();

/** Every warning of this package goes through here. A runtime may have no console. */
export function warn(message: string): void {
  globalThis.console?.warn(`tt: ${message}`);
}

function warnOnce(member: object, message: string): void {
  if (warned.has(member)) return;
  warned.add(member);
  warn(message);
}

/** Warns if a rule's truthy answer looks like a complaint: text, an error or an issue, or a list that is no match. */
export function warnOfMessage(rule: LinkedRule, answer: unknown): void {
  const isList = Array.isArray(answer) && !('index' in answer);
  if (typeof answer !== 'string' && !isList && !(isObject(answer) && 'message' in answer)) return;
  warnOnce(
    rule,
    `${rule.fault.expected} returned what may be a message, and so passed: ` +
      'return true or false, and give the text as @rule({ message })',
  );
}

/** For an attribute whose `initArg` is missing from the input. Warns if the attribute's own name is there. */
export function warnOfName(input: Keyed, slot: Slot, name: string): void {
  if (own(input, slot.key) === undefined) return;
  warnOnce(
    slot,
    `${name}.${slot.key} is read from the key "${slot.path}", so the input's "${slot.key}" was dropped: ` +
      'rename the key, or remove the initArg',
  );
}

/** The keys that an instance's fields and setters have. */
function writableKeys(self: Instance): string[] {
  const keys = Object.keys(self);
  for (let holder = Object.getPrototypeOf(self); holder; holder = Object.getPrototypeOf(holder)) {
    for (const key of Object.getOwnPropertyNames(holder))
      if (key !== '__proto__' && Object.getOwnPropertyDescriptor(holder, key)!.set) keys.push(key);
  }
  return [...new Set(keys)];
}

/**
 * Makes the function that warns when `new` is given a field that is no attribute. Only an instance shows which fields
 * a class has. If the class's own code `readsInput`, it may have used the value, so only a field left unset counts.
 */
export function makeFieldWatcher(
  slots: readonly Slot[],
  name: string,
  readsInput: boolean,
): ModelPlan['watchFields'] {
  let fields: string[] | undefined;
  return (self, input) => {
    fields ??= writableKeys(self).filter(
      (key) => !slots.some((slot) => slot.key === key || slot.path === key),
    );
    if (!isObject(input)) return fields.length > 0;
    for (const key of fields) {
      if (!Object.hasOwn(input, key) || input[key] === undefined || input instanceof self.constructor)
        continue;
      if (readsInput ? self[key] !== undefined : Object.is(self[key], input[key])) continue;
      fields = fields.filter((each) => each !== key);
      warn(`${name}.${key} is no attribute, so the value given to new was dropped: put @has on it`);
    }
    return fields.length > 0;
  };
}
