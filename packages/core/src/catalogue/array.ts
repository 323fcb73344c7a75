import { js } from '../codegen/code.js';
import { checkExpression, parseStatements } from '../engine/inline.js';
import { needLengths } from '../engine/declaring.js';
import { type BuiltInCoercion, type Def, define, type Kind, type Linker } from '../engine/def.js';
import { functionName } from '../engine/names.js';
import { listReading } from '../engine/nesting.js';
import { ANY, REF, STR } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { loneItemParser } from '../runtime/from-text.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import { parseItems, reportNotList } from '../runtime/items.js';
import { copyItems, isList, isWalkable, listOfOne } from '../runtime/lists.js';
import { type Checker, FAIL, isFull, type Parser, type Place, report } from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { lengthFault } from './lengths.js';

/** `ArrayRef`, bare or called with an item type. */
type ArrayRefType = Type<unknown[], readonly unknown[] | string> & {
  <T extends TypeLike>(
    item: T,
    min?: number,
    max?: number,
  ): Type<Infer<T>[], readonly Input<T>[] | (Input<T> & string)>;
};

interface ArrayShape {
  /** Absent where any item will do, so that none is visited. */
  readonly item: Def | undefined;
  readonly min: number;
  readonly max: number;
}

export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly tooFew: Fault;
  readonly tooMany: Fault;
}

export const NOT_A_LIST = { code: 'type', message: 'must be a list', params: { type: 'ArrayRef' } };

export const FROM_LONE_STRING: BuiltInCoercion = {
  from: STR,
  read: listOfOne,
  deep: true,
  around: loneItemParser,
};

/** Limits on the number of items, with what to say about each. */
export function limitsOf(min: number, max: number, fault: Fault): Limits {
  const tooFew = otherFault(fault, { ...lengthFault('minimum', min, 'item'), worded: true });
  return {
    min,
    max,
    tooFew,
    tooMany: otherFault(fault, { ...lengthFault('maximum', max, 'item'), worded: true }),
  };
}

/** Reports a list that is too short or too long, and gives true if it was. */
export function reportLength(list: readonly unknown[], limits: Limits, at: Place): boolean {
  const fault =
    list.length < limits.min ? limits.tooFew : list.length > limits.max ? limits.tooMany : undefined;
  return fault !== undefined && report(at, fault, list) === FAIL;
}

export function arrayChecker(check: Checker | undefined, min: number, max: number): Checker {
  return (value, run) => {
    if (!Array.isArray(value) || value.length < min || value.length > max) return false;
    if (!check) return true;
    if (!isWalkable(value)) return false;
    for (let index = 0; index < value.length; index++) if (!check(value[index], run)) return false;
    return true;
  };
}

export function arrayParser(parse: Parser | undefined, limits: Limits, fault: Fault): Parser {
  const cycle = parse && [parse];
  return (value, at) => {
    if (!Array.isArray(value) || (cycle && !isWalkable(value))) return reportNotList(value, at, fault);
    const isWrongLength = reportLength(value, limits, at);
    const result = cycle ? parseItems(value, value.length, cycle, at) : value;
    return isWrongLength ? FAIL : result;
  };
}

function generateChecker(link: Linker, name: string, item: Def, { min, max }: ArrayShape): Checker {
  const tooFew = min > 0 ? js` || value.length < ${min}` : js``;
  const tooMany = max < Infinity ? js` || value.length > ${max}` : js``;
  const body = js`if (!Array.isArray(value)${tooFew}${tooMany} || !${isWalkable}(value)) return false;
    for (let index = 0; index < value.length; index++) {
      const item = value[index];
      if (!${checkExpression(link, item, js`item`)}) return false;
    }
    return true;`;
  return link.generate(name, js`value, run`, body);
}

function generateParser(link: Linker, item: Def, mode: number, limits: Limits, fault: Fault): Parser {
  const isLimited = limits.min > 0 || limits.max < Infinity;
  const body = js`if (!${isList}(value)) return ${reportNotList}(value, at, ${fault});
    const run = at.run;
    let failed = ${isLimited ? js`${reportLength}(value, ${limits}, at)` : false};
    let changed = false;
    let copy;
    for (let index = 0; index < value.length; index++) {
      let item = value[index];
      ${parseStatements(link, item, mode, js`item`, js`index`)}
      if (failed) {
        if (${isFull}(run)) break;
      } else if (changed) {
        (copy ??= ${copyItems}(value, 0, index)).push(item);
      }
    }
    return failed ? ${FAIL} : (copy ?? value);`;
  return link.generate(functionName('parse', fault.expected), js`value, at`, body);
}

/** The item type and limits of an `ArrayRef`. */
export function arrayShapeOf(kind: Kind): (ArrayShape & { item: Def }) | undefined {
  const [item = ANY, min = 0, max = Infinity] = (kind.parameters ?? []) as [Def?, number?, number?];
  return kind.id === 'ArrayRef' ? { item, min, max } : undefined;
}

export function arrayOf(...parameters: [item?: Def, min?: number, max?: number]): Def {
  const [given = ANY, min = 0, max = Infinity] = parameters;
  const item = given === ANY ? undefined : given;
  const shape = { item, min, max };
  return define(
    {
      id: 'ArrayRef',
      parameters,
      fault: NOT_A_LIST,
      members: [given],
      container: 'list',
      frame: () => (min > 0 || max < Infinity ? arrayOf(ANY, min, max) : ANY).kind,
      fromText: listReading(false),
      checker: (link, name) =>
        link.generates && item
          ? generateChecker(link, name, item, shape)
          : link.call(arrayChecker, item && link.checker(item), min, max),
      parser: (link, mode, fault) =>
        link.generates && item
          ? generateParser(link, item, mode, limitsOf(min, max, fault), fault)
          : link.call(arrayParser, item && link.parser(item, mode), limitsOf(min, max, fault), fault),
      schema: (writer) => ({
        type: 'array',
        ...(item && { items: writer.write(item) }),
        ...(min > 0 && { minItems: min }),
        ...(max < Infinity && { maxItems: max }),
      }),
      covers(kind, isSubtype) {
        const other = arrayShapeOf(kind);
        if (other) return other.min >= min && other.max <= max && isSubtype(other.item, given);
        // A tuple's parent is `ArrayRef`, but its items may say more.
        const items = min === 0 && max === Infinity ? kind.itemTypes : undefined;
        return items?.every((each) => isSubtype(each, given)) ?? false;
      },
    },
    { parent: parameters.length > 0 ? ARRAY : REF, coercions: [FROM_LONE_STRING] },
  );
}

export const ARRAY: Def = arrayOf();

/**
 * An array, with a type for its items and limits on their number. Coerces a lone string to one item.
 *
 * @example
 * ArrayRef(Int).parse(['1', 2]); // => [1, 2]
 * ArrayRef(Int, 1, 3).check([]); // => false
 */
export const ArrayRef: ArrayRefType = parameterisable(
  ARRAY,
  (item: unknown, min?: number, max?: number) => {
    needLengths(min, max, 'ArrayRef');
    const limits = max === undefined ? (min === undefined ? [] : [min]) : [min ?? 0, max];
    return arrayOf(toDef(item, 'ArrayRef'), ...(limits as [number?, number?]));
  },
  { most: 3 },
);
