// Generates a model's builder as one flat function. It must give the same results as runtime/interpret-builder.ts.
import {
  type Code,
  FAIL,
  functionName,
  join,
  js,
  type Linker,
  local,
  own,
  parseStatements,
  recordStatements,
  refuseUnknownStatements,
} from '@tt/core/internal';
import { decoratedKeys } from '../compat/decorated-members.js';
import type { ModelDescription } from '../describe/model-description.js';
import type { BuilderParts } from '../runtime/interpret-builder.js';
import { makeRecountingBuilder } from '../runtime/brand.js';
import { withInputKeys } from '../runtime/model-input.js';
import { type Brand, type Builder, BUILT, type Slot } from '../runtime/model-plan.js';
import { reportUnset } from '../runtime/not-given.js';
import { warnOfName } from '../runtime/warnings.js';

function variableOf({ key, index }: Slot): Code {
  return local(key, index);
}

/** V8 inlines a constructor behind `Reflect.construct` only if the list is a function's own arguments. */
function generateConstruct(link: Linker, { name, Raw, Class }: ModelDescription, brand: Brand): unknown {
  const body = js`${brand}.constructing++;
    const self = Reflect.construct(${Raw}, args, ${Class});
    ${brand}.constructing--;
    return self;`;
  return link.generate(functionName('new', name), js`...args`, body);
}

function constructStatements(link: Linker, description: ModelDescription, parts: BuilderParts): Code {
  const construct =
    description.redeclared.length > 0 || description.prepareArguments || decoratedKeys(description).length > 0
      ? js`self ??= ${parts.instantiate}(args ?? [value]);`
      : js`self ??= args === undefined ? ${generateConstruct(link, description, parts.brand)}(value) : ${parts.instantiate}(args);`;
  if (!parts.onConstructorError) return construct;
  return js`try {
      ${construct}
    } catch (error) {
      return ${parts.onConstructorError}(error, value, at);
    }`;
}

/** What is done for an attribute that the input leaves undefined. */
function fallbackStatements(slot: Slot, parts: BuilderParts, isInherited: boolean): Code {
  const { key, path, expected, index } = slot;
  const parse = parts.initialParsers[index];
  const variable = variableOf(slot);
  const isDeferred = slot.late ?? slot.lazy;
  const initial = slot.cell
    ? js`${parts.initialReaders[index]}(self)`
    : isInherited
      ? js`${own}(self, ${key})`
      : js`self[${key}]`;
  const fallback = typeof slot.default === 'function' ? js`${slot.default}(self)` : js`${slot.default}`;
  const statements = [
    !slot.demanded && js`${variable} = ${initial};`,
    slot.default !== undefined &&
      !isDeferred &&
      js`if (${variable} === undefined) ${variable} = ${fallback};`,
    js`if (${variable} !== undefined) ${variable} = ${parse}(${variable}, { run, parent: at, key: ${path} });`,
    !slot.optional &&
      !isDeferred &&
      js`if (${variable} === undefined) ${variable} = ${reportUnset}(at, ${path}, ${expected}, ${slot.missing});`,
    js`if (${variable} === ${FAIL}) failed = true;`,
  ];
  return join(statements.filter((statement) => statement !== false));
}

/** Plain fields are assigned where that leaves them in declared order, as it nearly always does. */
function storeStatements(
  { slots, layOut, prepareCells, brand }: BuilderParts,
  values: Code,
  prototype: object,
): Code {
  const fields = slots.filter((slot) => !slot.cell);
  const generalStore = js`${layOut}(self, ${values});`;
  if (
    slots.some((slot) => slot.box) ||
    fields.some((slot) => slot.guard || slot.hidden || slot.key in prototype)
  ) {
    return generalStore;
  }
  const store = (slot: Slot): Code => js`self[${slot.cell ?? slot.key}] = ${variableOf(slot)};`;
  const stores = js`${join(fields.map(store))}
    ${prepareCells ? js`${prepareCells}(self);` : js``}
    ${join(slots.filter((slot) => slot.cell).map(store))}
    ${brand}.stamp(self);`;
  const obstacles = [
    ...fields.filter((slot) => slot.optional).map((slot) => js`${variableOf(slot)} === undefined`),
    ...fields.slice(1).map(({ key }, index) => js`(${key} in self && !(${fields[index]!.key} in self))`),
  ];
  if (obstacles.length === 0) return stores;
  return js`if (${join(obstacles, js` || `)}) {
      ${generalStore}
    } else {
      ${stores}
    }`;
}

export function generateBuilder(
  link: Linker,
  description: ModelDescription,
  parts: BuilderParts,
  modes: readonly number[],
): Builder {
  const { slots, known, complete, finish, fault } = parts;
  const { prototype } = description.Raw;
  const fills = slots.map((slot, index) => {
    const variable = variableOf(slot);
    const fallback = fallbackStatements(slot, parts, slot.key in prototype);
    if (slot.closed) return js`let ${variable};\n${fallback}`;
    return js`let ${variable} = own[${slot.path}];
      if (${variable} !== undefined) {
        ${parseStatements(link, description.attributes[index]!.def, modes[index]!, variable, slot.path, parts.parsers[index])}
      }
      ${slot.renamed ? js`else if (${slot.key} in value) ${warnOfName}(value, ${slot}, ${description.name});` : js``}
      ${slot.trigger ? js`fromInput[${index}] = ${variable} !== undefined;` : js``}
      if (${variable} === undefined) {
        ${fallback}
      }`;
  });
  const keys = slots.filter((slot) => !slot.closed).map((slot) => slot.path);
  const values = js`[${join(slots.map(variableOf), js`, `)}]`;
  const store = complete
    ? js`if (!${complete}(self, ${values}, at, failed)) return ${FAIL};`
    : js`if (failed) return ${FAIL};\n${storeStatements(parts, values, prototype)}`;
  const hasTriggers = slots.some((slot) => slot.trigger);
  const body = js`if (value instanceof ${description.Class}) return value[${BUILT}]?.(value) ? value : ${parts.keep}(value, at);
    ${recordStatements(keys, js`return ${parts.otherwise}(value, at, args, self);`, js`value = ${withInputKeys}(value, ${slots});`)}
    ${constructStatements(link, description, parts)}
    const run = at.run;
    let failed = false;
    let changed;
    ${hasTriggers ? js`const fromInput = [];` : js``}
    ${join(fills)}
    ${known ? refuseUnknownStatements(known, fault) : js``}
    ${store}
    return ${finish ? js`${finish}(self, value, at${hasTriggers ? js`, fromInput` : js``})` : js`self`};`;
  const build = link.generate<Builder>(
    functionName('build', description.name),
    js`value, at, args, self`,
    body,
  );
  return link.call(makeRecountingBuilder, parts.brand, build);
}
