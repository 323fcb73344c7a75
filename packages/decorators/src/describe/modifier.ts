import { DefinitionError } from '@tt/core';
import { need, suggestion } from '@tt/core/internal';
import {
  isModifier,
  lineage,
  type ClassNotes,
  notesOf,
  needMember,
  type Note,
} from '../notes/class-notes.js';
import { addAfter, addAround, addBefore } from '../runtime/modifiers.js';
import type { Install } from '../runtime/wrap-class.js';

/** The names of the methods that a prototype has or inherits. */
export function methodNames(prototype: object | null): string[] {
  if (prototype === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const names = own.filter(([, { value }]) => typeof value === 'function').map(([name]) => name);
  return [...names, ...methodNames(Object.getPrototypeOf(prototype))];
}

export function lacksMethod(
  { decorator, decorated, args }: Note,
  owner: string,
  methods: readonly string[],
): string {
  const name = String(args[0]);
  const fix = suggestion(name, methods) || ': name one that the class has or inherits';
  return `${owner}.${String(decorated.name)}: @${decorator} finds no method "${name}"${fix}`;
}

/** How a modifier is installed on a class that has `methods`. */
export function describeModifier(note: Note, owner: string, methods: readonly string[]): Install {
  const by = needMember(note, owner);
  const [name] = note.args;
  const where = `${owner}.${by}: @${note.decorator}`;
  need(typeof name === 'string', where, "a method's name for each argument", name);
  if (name === by || name === 'BUILD' || name === 'constructor') {
    const fix =
      name === by ? 'give this method a name of its own' : 'write a BUILD method, as each one is called';
    throw new DefinitionError(`${where} cannot modify ${name}: ${fix}`);
  }
  if (!methods.includes(name)) throw new DefinitionError(lacksMethod(note, owner, methods));
  return [
    note.decorator === 'before' ? addBefore : note.decorator === 'after' ? addAfter : addAround,
    [name, by],
  ];
}

/**
 * Installs modifiers without waiting for `@model`. `holder` is an instance, or the class's prototype. With `only`,
 * just that modifier is installed, and only if the method that it modifies exists already.
 */
export function installModifiers(classNotes: ClassNotes, holder: object, only?: Note): void {
  const pending = (only ? [only] : classNotes.notes).filter(
    (note) => isModifier(note) && !classNotes.installed.has(note),
  );
  if (pending.length === 0) return;
  const Class = lineage(holder.constructor).find((each) => notesOf(each) === classNotes)!;
  const methods = methodNames(Class.prototype);
  for (const note of pending) {
    const [name] = note.args;
    if (only && typeof name === 'string' && !note.decorated.isStatic && !methods.includes(name)) continue;
    const [install, data] = describeModifier(note, classNotes.role ?? Class.name, methods);
    install(Class.prototype, data as never);
    classNotes.installed.set(note, [install, data]);
  }
}
