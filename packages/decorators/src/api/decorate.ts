import { DefinitionError } from '@tt/core';
import { isFromTsc, isStandard, decoratedOf } from '../notes/dialect.js';
import { installModifiers, lacksMethod, methodNames } from '../describe/modifier.js';
import { MODEL } from '../runtime/model-plan.js';
import {
  type DecoratorName,
  isModifier,
  type ClassNotes,
  needMember,
  type Note,
  takeNote,
} from '../notes/members.js';
import { afterField, lacksModel, needChecked, warnIfUnclaimed } from '../compat/unchecked.js';

let turns = 0;

function standard(note: Note, members: ClassNotes, context: DecoratorContext): unknown {
  const isFirst = members.notes.find((each) => isModifier(each) === isModifier(note)) === note;
  // `Model`'s constructor refuses an unchecked instance, so its subclasses need not look.
  const extendsModel = MODEL in context.metadata;
  const looks = isFirst && (isModifier(note) || !extendsModel);
  if (note.decorated.isStatic || context.kind === 'class') {
    context.addInitializer(function (this: unknown) {
      // No decorator of ours may go on a static member, with or without `@model`.
      needMember(note, (this as { name: string }).name);
    });
    return undefined;
  }
  const check = function (this: unknown, value?: unknown): unknown {
    if (isModifier(note)) {
      if (!members.claimed) installModifiers(members, this as object);
    } else needChecked(this as object, members, note);
    return value;
  };
  if (context.kind !== 'field' && context.kind !== 'accessor') {
    if (looks) context.addInitializer(check);
    return undefined;
  }
  if (extendsModel && !isFromTsc(context)) {
    context.addInitializer(afterField);
    members.countedFields++;
  }
  return !looks ? undefined : context.kind === 'field' ? check : { init: check };
}

function legacy(note: Note, members: ClassNotes, target: object, descriptor: unknown): unknown {
  const Class = (typeof target === 'function' ? target : target.constructor) as {
    name: string;
    prototype: object;
  };
  if (note.lacksBrackets || note.decorated.isStatic) needMember(note, Class.name);
  // Without a class decorator there is no later moment.
  if (isModifier(note)) installModifiers(members, Class.prototype, note);
  // `Model`'s constructor refuses such a class, which says more than a warning would.
  if (members.notes.length === 1 && !('safeParseAsync' in Class)) {
    warnIfUnclaimed(members, (note) =>
      isModifier(note)
        ? lacksMethod(note, Class.name, methodNames(Class.prototype))
        : lacksModel(Class.name, note),
    );
  }
  return typeof descriptor === 'object' ? (descriptor ?? undefined) : undefined;
}

/** A decorator for either dialect that notes its arguments. The caller states its static type. */
export function memberDecorator<D>(decorator: DecoratorName, args: readonly unknown[]): D {
  // The error waits until the class is known, so that it can name it.
  const lacksBrackets = isStandard(args[1]) || (typeof args[1] === 'string' && args.length === 3);
  const turn = turns++;
  const decorate = (...given: unknown[]): unknown => {
    const decorated = decoratedOf(given);
    if (decorated.kind === 'class') {
      const name = String(decorated.name ?? (given[0] as { name: string }).name);
      throw new DefinitionError(`@${decorator} goes on a member, not on the class ${name}: use @model there`);
    }
    const note = { decorator, decorated, args: lacksBrackets ? [] : args, turn, lacksBrackets };
    const members = takeNote(note);
    return decorated.context
      ? standard(note, members, decorated.context)
      : legacy(note, members, decorated.target!, given[2]);
  };
  return (lacksBrackets ? decorate(...args) : decorate) as D;
}
