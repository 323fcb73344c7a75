// Catches a class that has decorated members and no `@model`. Each dialect offers a different moment for that.
import { DefinitionError } from '@tt/core';
import { type ClassNotes, lacksModel, type Note } from '../notes/class-notes.js';
import { type RecordHolder, MODEL } from '../runtime/model-plan.js';
import { uncheckedError } from '../runtime/wrap-class.js';

/**
 * Throws unless the instance is of a wrapper class. In the standard dialect, a class's first decorated member calls
 * this as each instance is constructed.
 */
export function needChecked(self: object, classNotes: ClassNotes, note: Note): void {
  const Class = self.constructor as RecordHolder & { name: string };
  if (Class[MODEL]?.Class === Class) return;
  throw classNotes.claimed ? uncheckedError(Class) : new DefinitionError(lacksModel(Class.name, note));
}

/**
 * Warns, once the module has loaded, if no class decorator has claimed the notes. In the legacy dialect a member's
 * decorator can run nothing at construction.
 */
export function warnIfUnclaimed(classNotes: ClassNotes, messageFor: (note: Note) => string): void {
  void Promise.resolve().then(() => {
    const note = classNotes.claimed
      ? undefined
      : classNotes.notes.find((each) => !classNotes.installed.has(each));
    if (note) console.warn(`tt: ${messageFor(note)}`);
  });
}
