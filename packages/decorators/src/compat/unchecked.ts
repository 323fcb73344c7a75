// The ways in which an instance could escape its checks, and what stops each.
import { DefinitionError } from '@tt/core';
import { processWide } from '@tt/core/internal';
import {
  type Constructor,
  type Holder,
  type Instance,
  MODEL,
  type ModelRecord,
} from '../runtime/model-plan.js';
import { uncheckedError } from '../runtime/wrap-class.js';
import type { ClassNotes, Note } from '../notes/members.js';

export function lacksModel(name: string, { decorator, decorated }: Note): string {
  return `${name}.${String(decorated.name)} has @${decorator}, but nothing checks it: put @model on ${name || 'the class'}`;
}

/** Standard dialect: run by a class's first decorated member, as each instance is constructed. */
export function needChecked(self: object, members: ClassNotes, note: Note): void {
  const Class = self.constructor as Holder & { name: string };
  if (Class[MODEL]?.Class === Class) return;
  throw members.claimed ? uncheckedError(Class) : new DefinitionError(lacksModel(Class.name, note));
}

/** Where no code of ours runs at construction, all that is left is to look once the module has loaded. */
export function warnIfUnclaimed(members: ClassNotes, complaint: (note: Note) => string): void {
  void Promise.resolve().then(() => {
    const note = members.claimed ? undefined : members.notes.find((each) => !members.installed.has(each));
    if (note) console.warn(`tt: ${complaint(note)}`);
  });
}

/** Has the constructor of another base refuse the unwrapped class, as `Model`'s does. */
export function refuseUnwrapped(Raw: Constructor): void {
  const Base = Object.getPrototypeOf(Raw) as Constructor;
  if (!Base.prototype) return;
  const Checkpoint = class extends Base {
    constructor(...args: unknown[]) {
      if (new.target === Raw) throw uncheckedError(Raw);
      super(...args);
    }
  };
  Object.setPrototypeOf(Raw, Checkpoint);
}

interface Stray {
  fieldsLeft: number;
  readonly finish: () => void;
}

const strays = processWide('strays', () => ({ count: 0, waiting: new WeakMap<object, Stray>() }));

function countDown(self: object): void {
  const stray = strays.waiting.get(self);
  if (!stray || --stray.fieldsLeft > 0) return;
  strays.waiting.delete(self);
  strays.count--;
  stray.finish();
}

/** Standard dialect: run after each `@has` field is defined. One function for all, so that V8 inlines it. */
export function afterField(this: unknown): void {
  if (strays.count > 0) countDown(this as object);
}

/** An instance of the unwrapped class joins the real one, and is finished when its last attribute is defined. */
export function makeAdopt({ Class, plan }: ModelRecord, fields: number): ModelRecord['adopt'] {
  return (self: Instance, args) => {
    const { create } = plan();
    Object.setPrototypeOf(self, Class.prototype);
    strays.count++;
    strays.waiting.set(self, { fieldsLeft: fields, finish: () => create(args, self) });
  };
}
