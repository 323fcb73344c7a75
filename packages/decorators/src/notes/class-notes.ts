// Member decorators only take notes. The class decorator, which alone knows the class's name, acts on them.
import { DefinitionError } from '@tt/core';
import { processWide } from '@tt/core/internal';
import type { Decorated } from './dialect.js';
import type { Install } from '../runtime/wrap-class.js';

export type DecoratorName = 'has' | 'computed' | 'rule' | 'verify' | 'before' | 'after' | 'around';

/** One use of a decorator on a member. */
export interface Note {
  readonly decorator: DecoratorName;
  readonly decorated: Decorated;
  readonly args: readonly unknown[];
  /** It rises with each decorator that is made, so within one class it gives the order of the source. */
  readonly sequence: number;
  /** It was written as `@has`, not `@has(…)`. */
  readonly lacksBrackets?: boolean;
  /** Present for `@before`, `@after` and `@around`. */
  readonly modifying?: Modifying;
}

/** The work that a modifier needs. Its decorator brings that along, so that a bundle without one does not include it. */
export interface Modifying {
  /** Says how the modifier is installed on a class that has `methods`. */
  readonly describe: (note: Note, owner: string, methods: readonly string[]) => Install;
  /**
   * Installs a class's modifiers without waiting for `@model`. `holder` is an instance, or the class's prototype. With
   * `only`, just that modifier is installed, and only if the method that it modifies exists already.
   */
  readonly install: (classNotes: ClassNotes, holder: object, only?: Note) => void;
  /** The message for a modifier whose method is not among `methods`. */
  readonly lacksMethod: (note: Note, owner: string, methods: readonly string[]) => string;
}

/** The notes of one class. */
export interface ClassNotes {
  readonly notes: Note[];
  /** The modifiers that have been installed already. */
  readonly installed: Map<Note, Install>;
  /** A class decorator or a role has taken charge of these notes. */
  claimed?: boolean;
  /** The name of the role that the class is for. */
  role?: string;
  /** How many of the class's `@has` fields report that they have been defined. See compat/adoption.ts. */
  reportingFields: number;
  /** For each adopted instance that is under construction, what to call as one of those fields is defined. */
  adopted?: WeakMap<object, () => void>;
}

/** Each class's notes, by its metadata object in the standard dialect and by its prototype in the legacy one. */
const table = processWide('members', () => new WeakMap<object, ClassNotes>());

export function takeNote(note: Note): ClassNotes {
  const { context, target } = note.decorated;
  const key: object | undefined = context
    ? context.metadata
    : typeof target === 'function'
      ? target.prototype
      : target;
  if (!key) {
    throw new DefinitionError(
      `@${note.decorator} on ${String(note.decorated.name)} needs decorator metadata: use TypeScript 5.2 or later, or decorators of version 2023-11`,
    );
  }
  const classNotes: ClassNotes = table.get(key) ?? { notes: [], installed: new Map(), reportingFields: 0 };
  table.set(key, classNotes);
  classNotes.notes.push(note);
  return classNotes;
}

/** The notes on a class's own members. While it is being decorated, only `context` has its metadata. */
export function notesOf(
  target: { prototype: object },
  context?: ClassDecoratorContext,
): ClassNotes | undefined {
  const metadata = context?.metadata ?? Object.getOwnPropertyDescriptor(target, Symbol.metadata)?.value;
  return table.get(target.prototype) ?? table.get(metadata);
}

/**
 * Takes a class's notes for its class decorator. Transpilers differ on which class gets the metadata, so the notes
 * are also filed under the prototype.
 */
export function claimNotes(
  target: { prototype: object },
  context?: ClassDecoratorContext,
): ClassNotes | undefined {
  const classNotes = notesOf(target, context);
  if (classNotes) table.set(target.prototype, Object.assign(classNotes, { claimed: true }));
  return classNotes;
}

/** Puts notes back in the order of the source. Standard decorators are applied to all accessors before any field. */
export function inSourceOrder(notes: readonly Note[]): Note[] {
  const isEarly = ({ decorated }: Note): boolean => !!decorated.context && decorated.kind === 'accessor';
  const ordered = notes.filter((note) => !isEarly(note));
  let index = 0;
  for (const accessor of notes.filter(isEarly)) {
    while (
      ordered[index] &&
      (ordered[index]!.decorated.kind !== 'field' || ordered[index]!.sequence < accessor.sequence)
    )
      index++;
    ordered.splice(index++, 0, accessor);
  }
  return ordered;
}

export function isModifier({ modifying }: Note): boolean {
  return modifying !== undefined;
}

/** A class and its parents, nearest first. */
export function lineage<C extends object>(target: C): C[] {
  const parent = Object.getPrototypeOf(target) as (C & { prototype?: object }) | null;
  return [target, ...(parent?.prototype ? lineage<C>(parent) : [])];
}

/** Where a decorator goes, in words and then as kinds of member. The legacy dialect takes a getter with a setter for an accessor. */
const PLACES: Partial<Record<DecoratorName, readonly string[]>> = {
  has: ['a field or an accessor', 'field', 'accessor'],
  computed: ['a getter', 'getter', 'accessor'],
};

/** The member's name. Throws unless the decorator has its brackets, and is on a public instance member of its kind. */
export function needMember(note: Note, owner: string): string {
  const { decorator, decorated } = note;
  const [place, ...kinds] = PLACES[decorator] ?? ['a method', 'method'];
  const fix = !kinds.includes(decorated.kind)
    ? `goes on ${place}, not on a ${decorated.kind}`
    : decorated.isStatic
      ? 'cannot go on a static member: remove static'
      : decorated.isPrivate
        ? 'cannot reach a #private member: use the private keyword'
        : typeof decorated.name !== 'string' ||
            decorated.name === '__proto__' ||
            decorated.name === 'constructor'
          ? 'cannot go on a member of that name: rename it'
          : note.lacksBrackets && `needs brackets: write @${decorator}(…)`;
  if (fix) throw new DefinitionError(`${owner}.${String(decorated.name)}: @${decorator} ${fix}`);
  return decorated.name as string;
}

/** The message for a decorated member of a class that has no `@model`. */
export function lacksModel(name: string, { decorator, decorated }: Note): string {
  return `${name}.${String(decorated.name)} has @${decorator}, but nothing checks it: put @model on ${name || 'the class'}`;
}
