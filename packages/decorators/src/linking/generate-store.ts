// Generates the end of a builder, which gives a new instance its attributes and its brand. Whatever it cannot do
// quickly it leaves to the class's `LayOut`, whose results it must match.
import { type Code, join, js, type Linker, local } from '@tt/core/internal';
import type { BuilderParts } from '../runtime/interpret-builder.js';
import { hasOnlyGuards, makePlainFieldsTest, makeRoomMaker } from '../runtime/lay-out.js';
import { type Slot, STATE } from '../runtime/model-plan.js';

/** The builder's variable for an attribute. */
export function variableOf({ key, index }: Slot): Code {
  return local(key, index);
}

export function valuesOf(slots: readonly Slot[]): Code {
  return js`[${join(slots.map(variableOf), js`, `)}]`;
}

/** V8 reads the whole descriptor at each definition, and for a new property a flag that is left out is false. */
function briefGuard({ get, set, enumerable, configurable }: PropertyDescriptor): PropertyDescriptor {
  return { get, set, ...(enumerable && { enumerable }), ...(configurable && { configurable }) };
}

function guardStatement(slot: Slot): Code {
  const guard = slot.guard!;
  const whileAbsent = slot.optional
    ? js`${variableOf(slot)} === undefined ? ${briefGuard({ ...guard, enumerable: false })} : `
    : js``;
  return js`Object.defineProperty(self, ${slot.key}, ${whileAbsent}${briefGuard(guard)});`;
}

/**
 * If the constructor left just the declared fields, guards take their place. The brand goes on before the guards,
 * while all instances of the class still have one shape. Nothing after it can fail.
 */
function guardStatements(link: Linker, { slots, layOut, brand }: BuilderParts): Code {
  const keys = slots.map(({ key }) => key);
  const tests = [
    // This comes first, so that it learns from the same instance as the `LayOut` does.
    js`${link.call(makePlainFieldsTest, keys)}(self)`,
    js`fields.length === ${keys.length}`,
    ...keys.map((key, index) => js`fields[${index}] === ${key}`),
    ...keys.map((key) => js`Reflect.deleteProperty(self, ${key})`).reverse(),
  ];
  return js`const values = ${valuesOf(slots)};
    const fields = Object.keys(self);
    if (${join(tests, js` &&\n`)}) {
      Object.defineProperty(self, ${STATE}, { value: values, writable: true });
      ${brand}.stamp(self);
      ${join(slots.map(guardStatement))}
    } else ${layOut}(self, values);`;
}

/** Plain fields are assigned. Those that would end up out of declared order, or that are absent, are removed first. */
function fieldStatements(
  link: Linker,
  { slots, prepareCells, brand }: BuilderParts,
  generalStore: Code,
): Code {
  const fields = slots.filter((slot) => !slot.cell);
  const store = (slot: Slot): Code => {
    const variable = variableOf(slot);
    const test = slot.optional && !slot.cell ? js`if (${variable} !== undefined) ` : js``;
    return js`${test}self[${slot.cell ?? slot.key}] = ${variable};`;
  };
  const stores = js`${join(fields.map(store))}
    ${prepareCells ? js`${prepareCells}(self);` : js``}
    ${join(slots.filter((slot) => slot.cell).map(store))}
    ${brand}.stamp(self);`;
  const keys = fields.map(({ key }) => key);
  const absences = fields.flatMap((slot, index) =>
    slot.optional ? js`${variableOf(slot)} === undefined ? ${index} : ` : [],
  );
  const obstacles = keys.slice(1).map((key, index) => js`(${key} in self && !(${keys[index]} in self))`);
  if (absences.length > 0) obstacles.unshift(js`kept < ${keys.length}`);
  if (obstacles.length === 0) return stores;
  return js`const kept = ${join(absences, js``)}${keys.length};
    if ((${join(obstacles, js` || `)}) && !${link.call(makeRoomMaker, keys)}(self, kept)) {
      ${generalStore}
    } else {
      ${stores}
    }`;
}

export function storeStatements(link: Linker, parts: BuilderParts, prototype: object): Code {
  const { slots, layOut } = parts;
  if (hasOnlyGuards(slots)) return guardStatements(link, parts);
  const generalStore = js`${layOut}(self, ${valuesOf(slots)});`;
  const needsGeneral = (slot: Slot): unknown =>
    slot.box ?? (!slot.cell && (slot.guard ?? slot.hidden ?? slot.key in prototype));
  if (slots.some(needsGeneral)) return generalStore;
  const quickStore = fieldStatements(link, parts, generalStore);
  const accessors = slots.filter((slot) => slot.cell).map(({ key }) => key);
  if (accessors.length === 0) return quickStore;
  return js`if (${link.call(makePlainFieldsTest, [], accessors)}(self)) {
      ${quickStore}
    } else ${generalStore}`;
}
