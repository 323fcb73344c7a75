// Catches a class that has decorated members and no `@model`. Each dialect offers a different moment for that.
import { DefinitionError } from '@tt/core';
import { type ClassNotes, lacksModel, type Note } from '../notes/class-notes.js';
import { type RecordHolder, MODEL } from '../runtime/model-plan.js';
import { warn } from '../runtime/warnings.js';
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
 * Adds `needChecked` to the descriptor of a class's first field under Babel's legacy decorators, which alone in that
 * dialect hand over a field's initialiser. Any other descriptor is given back as it is.
 */
export function withInstanceCheck(descriptor: object, classNotes: ClassNotes, note: Note): object {
  const { initializer } = descriptor as { initializer?: (() => unknown) | null };
  if (initializer === undefined || classNotes.notes.find((each) => each.decorator === 'has') !== note)
    return descriptor;
  return {
    ...descriptor,
    initializer(): unknown {
      needChecked(this, classNotes, note);
      return initializer?.call(this);
    },
  };
}

/**
 * Warns, once the module has loaded, if no class decorator has claimed the notes. In the legacy dialect a member's
 * decorator can run nothing at construction, except under Babel.
 */
export function warnIfUnclaimed(classNotes: ClassNotes, messageFor: (note: Note) => string): void {
  void Promise.resolve().then(() => {
    const note = classNotes.claimed
      ? undefined
      : classNotes.notes.find((each) => !classNotes.installed.has(each));
    if (note) warn(messageFor(note));
  });
}
