import { DefinitionError } from '@tt/core';
import { makeFieldReporter } from '../compat/adoption.js';
import { isFromTsc } from '../compat/transpiled-source.js';
import { isStandard, decoratedOf } from '../notes/dialect.js';
import { methodNames } from '../describe/method-names.js';
import type { RuleNote } from '../describe/rule.js';
import { MODEL } from '../runtime/model-plan.js';
import {
  type DecoratorName,
  isModifier,
  type ClassNotes,
  lacksModel,
  needMember,
  type Note,
  takeNote,
} from '../notes/class-notes.js';
import { needChecked, warnIfUnclaimed, withInstanceCheck } from '../compat/unchecked.js';

/**
 * Numbers the decorators as they are made, which is the only trace of source order that the standard dialect leaves
 * between fields and accessors. It moves only while classes are declared, and only the order of two numbers within
 * one class matters.
 */
let nextSequence = 0;

/** Does what a member's decorator must do in the standard dialect, and gives what the decorator returns. */
function applyStandard(note: Note, classNotes: ClassNotes, context: DecoratorContext): unknown {
  const isFirst = classNotes.notes.find((each) => isModifier(each) === isModifier(note)) === note;
  // `Model`'s constructor refuses an unchecked instance, so its subclasses need no check of their own.
  const extendsModel = MODEL in context.metadata;
  const checksInstances = isFirst && (isModifier(note) || !extendsModel);
  if (note.decorated.isStatic || context.kind === 'class') {
    context.addInitializer(function (this: unknown) {
      // No decorator of ours may go on a static member, with or without `@model`.
      needMember(note, (this as { name: string }).name);
    });
    return undefined;
  }
  const check = function (this: unknown, value?: unknown): unknown {
    if (!note.modifying) needChecked(this as object, classNotes, note);
    else if (!classNotes.claimed) note.modifying.install(classNotes, this as object);
    return value;
  };
  if (context.kind !== 'field' && context.kind !== 'accessor') {
    if (checksInstances) context.addInitializer(check);
    return undefined;
  }
  if (extendsModel && !isFromTsc(context)) {
    context.addInitializer(makeFieldReporter(classNotes));
    classNotes.reportingFields++;
  }
  return !checksInstances ? undefined : context.kind === 'field' ? check : { init: check };
}

/** Does what a member's decorator must do in the legacy dialect, and gives what the decorator returns. */
function applyLegacy(note: Note, classNotes: ClassNotes, target: object, descriptor: unknown): unknown {
  const Class = (typeof target === 'function' ? target : target.constructor) as {
    name: string;
    prototype: object;
  };
  if (note.lacksBrackets || note.decorated.isStatic) needMember(note, Class.name);
  // The class may have no class decorator, and then this is the only chance to install the modifier.
  note.modifying?.install(classNotes, Class.prototype, note);
  // `Model`'s constructor refuses such a class, which says more than a warning would.
  if (classNotes.notes.length === 1 && !('safeParseAsync' in Class)) {
    warnIfUnclaimed(classNotes, (note) =>
      note.modifying
        ? note.modifying.lacksMethod(note, Class.name, methodNames(Class.prototype))
        : lacksModel(Class.name, note),
    );
  }
  return typeof descriptor === 'object' && descriptor
    ? withInstanceCheck(descriptor, classNotes, note)
    : undefined;
}

/**
 * Makes a decorator, for either dialect, that takes a note of its arguments. The caller states its static type.
 * `brought` is the code that only this decorator needs, which goes into the note.
 */
export function makeMemberDecorator<D>(
  decorator: DecoratorName,
  args: readonly unknown[],
  brought?: Pick<Note, 'modifying'> | Pick<RuleNote, 'describe'>,
): D {
  // The error waits until the class is known, so that it can name it.
  const lacksBrackets = isStandard(args[1]) || (typeof args[1] === 'string' && args.length === 3);
  const sequence = nextSequence++;
  const decorate = (...given: unknown[]): unknown => {
    const decorated = decoratedOf(given);
    if (decorated.kind === 'class') {
      const name = String(decorated.name ?? (given[0] as { name: string }).name);
      throw new DefinitionError(`@${decorator} goes on a member, not on the class ${name}: use @model there`);
    }
    const note = {
      decorator,
      decorated,
      args: lacksBrackets ? [] : args,
      sequence,
      lacksBrackets,
      ...brought,
    };
    const classNotes = takeNote(note);
    return decorated.context
      ? applyStandard(note, classNotes, decorated.context)
      : applyLegacy(note, classNotes, decorated.target!, given[2]);
  };
  return (lacksBrackets ? decorate(...args) : decorate) as D;
}
