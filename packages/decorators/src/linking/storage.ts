// Links what gives a new instance its attributes, and its class's brand.
import { ASYNC, flagsOf, FOREIGN, js, type Linker, VERIFY } from '@tt/core/internal';
import { decoratedKeys } from '../compat/decorated-members.js';
import { mayReturnObject } from '../compat/transpiled-source.js';
import { type ModelDescription, ownDescriptionOf } from '../describe/model-description.js';
import { lineage } from '../notes/class-notes.js';
import { brandOf, sharedBrand } from '../runtime/brand.js';
import { cellKey, makePrepareCells } from '../runtime/cells.js';
import {
  hasOnlyGuards,
  type LayOut,
  makeGuardsLayOut,
  makeLayOut,
  type PrepareCells,
} from '../runtime/lay-out.js';
import type { Brand, Constructor, LinkedRule, Slot } from '../runtime/model-plan.js';
import { makeSharingLayOut, type Recheckers } from '../runtime/shared-storage.js';
import { refuseUnforeseenFields } from '../runtime/unforeseen-fields.js';
import { cachedPerModel } from './cache.js';
import type { ShapeLinker } from './known-shape.js';
import { linkMembers } from './slots.js';

/**
 * V8 makes a private field as quick as any other only in code that meets few classes, so each gets its own.
 * Asking whether an object has the mark costs more than adding it, so only a class that may reuse an object asks.
 * The mark is a method because a field would need an initialiser, which is one more function for V8 to inline.
 */
function generateBrand(link: Linker, Raw: Constructor): () => Brand {
  // The constructors of `Model` and of wrapper classes give a subclass no other object.
  const mayStampTwice = lineage(Raw).some(
    (each) => !ownDescriptionOf(each) && !Object.hasOwn(each, 'safeParseAsync') && mayReturnObject(each),
  );
  const body = js`class Itself extends null {
      constructor(self) {
        return self;
      }
    }
    class Mark extends Itself {
      #built() {}
      static has(self) {
        return #built in self;
      }
      static stamp(self) {
        ${mayStampTwice ? js`if (!(#built in self)) ` : js``}new Mark(self);
      }
    }
    return { has: Mark.has, stamp: Mark.stamp, constructing: 0 };`;
  return link.generate('createBrand', js``, body);
}

export const linkBrand: (link: Linker, description: ModelDescription) => Brand = cachedPerModel(
  (link, { Class, Raw }) =>
    link.call(brandOf, Class, link.generates ? generateBrand(link, Raw) : sharedBrand),
);

/** Async and foreign types are left out: the first cannot be waited for, and the second may refuse its own output. */
export function linkRecheckers(link: Linker, { attributes }: ModelDescription, mode: number): Recheckers {
  return attributes.map(({ def }) => (flagsOf(def) & (ASYNC | FOREIGN) ? undefined : link.parser(def, mode)));
}

/** Whether copying all the cells of one valid instance onto another could do what no checked write would. */
function needsLock(slots: readonly Slot[], rules: readonly LinkedRule[]): boolean {
  const isCopied = (slot: Slot): boolean => !!slot.cell && !slot.hidden;
  return (
    slots.some((slot) => isCopied(slot) && (slot.is ?? slot.trigger)) ||
    rules.some(({ uses }) => uses.some(isCopied) && !uses.every(isCopied))
  );
}

function linkPrepareCells(link: Linker, description: ModelDescription): PrepareCells | undefined {
  const { slots, rules, asyncRules } = linkMembers(link, description);
  const { name, Class, options } = description;
  const hidden = slots.flatMap(({ cell, hidden }) => (cell && hidden ? [cell] : []));
  // Freezing protects a cell, unless the cell leads to another decorator's setter.
  const isLocked = options.frozen
    ? slots.some(({ cell, key }) => cell && decoratedKeys(description).includes(key))
    : needsLock(slots, [...rules, ...asyncRules]);
  // No attribute is called `constructor`, so that name is free for the lock.
  const lock = isLocked ? link.call(cellKey, Class, 'constructor') : undefined;
  return lock || hidden.length > 0 ? link.call(makePrepareCells, name, hidden, lock) : undefined;
}

export interface Storage {
  readonly layOut: LayOut;
  /** For a class that has drafts, the same without the brand. */
  readonly draftLayOut: LayOut | undefined;
  readonly prepareCells: PrepareCells | undefined;
}

export const linkStorage: (link: Linker, description: ModelDescription) => Storage = cachedPerModel(
  (link: ShapeLinker, description) => {
    const { name, Raw, options } = description;
    const { slots } = linkMembers(link, description);
    const brand = linkBrand(link, description);
    const prepareCells = linkPrepareCells(link, description);
    const generalLayOut = link.call(makeLayOut, slots, brand, prepareCells);
    const shape = link.shapeOf?.(description);
    const fallback = shape && !shape.hasOtherFields ? refuseUnforeseenFields : generalLayOut;
    const layOut = hasOnlyGuards(slots) ? link.call(makeGuardsLayOut, slots, brand, fallback) : generalLayOut;
    if (shape) return { layOut, draftLayOut: undefined, prepareCells };
    const sharing = {
      name,
      Raw,
      slots,
      decorated: decoratedKeys(description),
      recheckers: link.later(() => linkRecheckers(link, description, VERIFY)),
      frozen: !!options.frozen,
    };
    const draftLayOut = options.drafts
      ? link.call(makeSharingLayOut, link.call(makeLayOut, slots, undefined, prepareCells), sharing)
      : undefined;
    return { layOut: link.call(makeSharingLayOut, layOut, sharing), draftLayOut, prepareCells };
  },
);
