import { need } from '../engine/declaring.js';
import { type Def, define } from '../engine/def.js';
import { LOOSE } from '../engine/modes.js';
import { nameOf } from '../engine/names.js';
import { listReading } from '../engine/nesting.js';
import { toDef } from '../base-kinds/to-def.js';
import { DefinitionError } from '../runtime/errors.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import { parseItems, reportNotList } from '../runtime/items.js';
import { isList } from '../runtime/lists.js';
import { type Checker, FAIL, type Parser, report } from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { ARRAY, NOT_A_LIST } from './array.js';
import { slurped } from './slurpy.js';

export function cycleChecker(checks: readonly Checker[]): Checker {
  return (value, run) => {
    if (!isList(value) || value.length % checks.length !== 0) return false;
    for (let index = 0; index < value.length; index++)
      if (!checks[index % checks.length]!(value[index], run)) return false;
    return true;
  };
}

export function cycleParser(cycle: readonly Parser[], fault: Fault, incomplete: Fault): Parser {
  return (value, at) => {
    if (!isList(value)) return reportNotList(value, at, fault);
    const isIncomplete = value.length % cycle.length !== 0 && report(at, incomplete, value) === FAIL;
    const result = parseItems(value, value.length, cycle, at);
    return isIncomplete ? FAIL : result;
  };
}

function cycleTuple(...given: unknown[]): Def {
  need(given.length > 0, 'CycleTuple', 'at least one type', undefined);
  const members = given.map((each) => toDef(each, 'CycleTuple'));
  const odd = members.find((member) => member.kind.optional || slurped(member));
  if (odd)
    throw new DefinitionError(
      `CycleTuple cannot have ${nameOf(odd)}: every cycle is whole, so use Maybe or a Tuple`,
    );
  const { length } = members;
  const incomplete = {
    code: 'too_small',
    message: `must have items in groups of ${length}`,
    params: { multipleOf: length },
    worded: true,
  };
  return define(
    {
      id: 'CycleTuple',
      parameters: members,
      fault: NOT_A_LIST,
      flags: length > 1 ? LOOSE : 0,
      members,
      container: 'list',
      fromText: listReading(true),
      itemTypes: members,
      checker: (link) =>
        link.call(
          cycleChecker,
          members.map((member) => link.checker(member)),
        ),
      parser: (link, mode, fault) =>
        link.call(
          cycleParser,
          members.map((member) => link.parser(member, mode)),
          fault,
          otherFault(fault, incomplete),
        ),
      schema: (writer) => ({
        type: 'array',
        items: { anyOf: members.map((member) => writer.write(member)) },
      }),
    },
    { parent: ARRAY },
  );
}

/**
 * An array whose items repeat a cycle of types a whole number of times.
 *
 * @example
 * CycleTuple(Str, Int).check(['tea', 2, 'milk', 1]); // => true
 * CycleTuple(Str, Int).check(['tea', 2, 'milk']); // => false
 */
export const CycleTuple: Type<unknown[]> & {
  <T extends readonly TypeLike[]>(...cycle: T): Type<Infer<T[number]>[], readonly Input<T[number]>[]>;
} = parameterisable(define(ARRAY.kind, { name: 'CycleTuple', parent: ARRAY }), cycleTuple);
