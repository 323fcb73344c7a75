// Generates a model's builder as one flat function. It must give the same results as runtime/interpret-builder.ts.
import {
  type Code,
  FAIL,
  functionName,
  join,
  js,
  type Linker,
  own,
  parseStatements,
  recordStatements,
  refuseUnknownStatements,
} from '@tt/core/internal';
import { decoratedKeys } from '../compat/decorated-members.js';
import type { ModelDescription } from '../describe/model-description.js';
import type { BuilderParts } from '../runtime/interpret-builder.js';
import { makeBrandSpacer, makeRecountingBuilder } from '../runtime/brand.js';
import { refused } from '../runtime/coercion-advice.js';
import { withInputKeys } from '../runtime/model-input.js';
import { type Builder, BUILT, type Slot } from '../runtime/model-plan.js';
import { reportUnset } from '../runtime/not-given.js';
import { warnOfName } from '../runtime/warnings.js';
import { storeStatements, valuesOf, variableOf } from './generate-store.js';

/** V8 inlines a constructor behind `Reflect.construct` only if the list is a function's own arguments. */
function generateConstruct(link: Linker, { name, Raw, Class }: ModelDescription): unknown {
  const body = js`return Reflect.construct(${Raw}, args, ${Class});`;
  return link.generate(functionName('new', name), js`...args`, body);
}

function constructStatements(link: Linker, description: ModelDescription, parts: BuilderParts): Code {
  const construct =
    description.redeclared.length > 0 || description.prepareArguments || decoratedKeys(description).length > 0
      ? js`self ??= ${parts.instantiate}(args ?? [value]);`
      : js`if (self === undefined && args === undefined) {
          ${parts.brand}.constructing++;
          self = ${generateConstruct(link, description)}(value);
          ${parts.brand}.constructing--;
        } else self ??= ${parts.instantiate}(args);`;
  if (!parts.onConstructorError) return construct;
  return js`try {
      ${construct}
    } catch (error) {
      return ${parts.onConstructorError}(error, value, at);
    }`;
}

/** What is done for an attribute that the input leaves undefined. The variable `key` has its key in the input. */
function fallbackStatements(slot: Slot, parts: BuilderParts, isInherited: boolean): Code {
  const { key, expected, index } = slot;
  const parse = parts.initialParsers[index];
  const variable = variableOf(slot);
  const isDeferred = slot.late ?? slot.lazy;
  // Object.prototype may gain the key after this code is generated.
  const initial = slot.cell
    ? js`${parts.initialReaders[index]}(self)`
    : isInherited
      ? js`${own}(self, ${key})`
      : js`${key} in Object.prototype ? ${own}(self, ${key}) : self[${key}]`;
  const fallback = typeof slot.default === 'function' ? js`${slot.default}(self)` : js`${slot.default}`;
  const statements = [
    !slot.demanded && js`${variable} = ${initial};`,
    slot.default !== undefined &&
      !isDeferred &&
      js`if (${variable} === undefined) ${variable} = ${fallback};`,
    js`if (${variable} !== undefined) ${variable} = ${parse}(${variable}, { run, parent: at, key });`,
    !slot.optional &&
      !isDeferred &&
      js`if (${variable} === undefined) ${variable} = ${reportUnset}(at, key, ${expected}, ${slot.missing});`,
    js`if (${variable} === ${FAIL}) failed = true;`,
  ];
  return join(statements.filter((statement) => statement !== false));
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
    if (slot.closed) return js`key = ${slot.path};\nlet ${variable};\n${fallback}`;
    // V8 finds a computed key in the object's own shape. For a literal one it asks a cache that all shapes share, which
    // the optional keys of a few dozen classes overflow.
    return js`key = ${slot.path};
      let ${variable} = own[key];
      if (${variable} !== undefined) {
        ${parseStatements(link, description.attributes[index]!.def, modes[index]!, variable, js`key`, parts.parsers[index])}
      }
      ${slot.renamed ? js`else if (${slot.key} in value) ${warnOfName}(value, ${slot}, ${description.name});` : js``}
      ${slot.trigger ? js`fromInput[${index}] = ${variable} !== undefined;` : js``}
      if (${variable} === undefined) {
        ${fallback}
      }`;
  });
  const keys = slots.filter((slot) => !slot.closed).map((slot) => slot.path);
  const refusal = parts.adviser ? js`${refused}(at, ${parts.adviser})` : js`${FAIL}`;
  const store = complete
    ? js`if (!${complete}(self, ${valuesOf(slots)}, at, failed)) return ${refusal};`
    : js`if (failed) {
        ${link.call(makeBrandSpacer)}(self);
        return ${refusal};
      }
      ${storeStatements(link, parts, prototype)}`;
  const hasTriggers = slots.some((slot) => slot.trigger);
  const body = js`if (value instanceof ${description.Class}) return value[${BUILT}]?.(value) ? value : ${parts.keep}(value, at);
    ${recordStatements(keys, js`return ${parts.otherwise}(value, at, args, self);`, js`value = ${withInputKeys}(value, ${slots});`)}
    ${constructStatements(link, description, parts)}
    const run = at.run;
    let failed = false;
    let changed, key;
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
