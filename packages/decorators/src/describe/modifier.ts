import { DefinitionError } from '@tt/core';
import { need, suggestion } from '@tt/core/internal';
import {
  isModifier,
  lineage,
  type ClassNotes,
  type Modifying,
  notesOf,
  needMember,
  type Note,
} from '../notes/class-notes.js';
import { addAfter, addAround, addBefore } from '../runtime/modifiers.js';
import type { Install } from '../runtime/wrap-class.js';
import { methodNames } from './method-names.js';

function lacksMethod(
  { decorator, decorated, args }: Note,
  owner: string,
  methods: readonly string[],
): string {
  const name = String(args[0]);
  const fix = suggestion(name, methods) || ': name one that the class has or inherits';
  return `${owner}.${String(decorated.name)}: @${decorator} finds no method "${name}"${fix}`;
}

function describeModifier(note: Note, owner: string, methods: readonly string[]): Install {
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

function installModifiers(classNotes: ClassNotes, holder: object, only?: Note): void {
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

export const MODIFYING: Modifying = { describe: describeModifier, install: installModifiers, lacksMethod };
