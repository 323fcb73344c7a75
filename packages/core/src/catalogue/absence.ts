import { type Code, js } from '../codegen/code.js';
import { checkExpression } from '../engine/inline.js';
import { type Def, define } from '../engine/def.js';
import { flagsOf, resolved } from '../engine/flags.js';
import { linkLookAhead } from '../engine/look-ahead.js';
import { BUILT_IN, FOREIGN } from '../engine/modes.js';
import { isSubtype } from '../engine/relations.js';
import { ANY, leaf, STR } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { isBlank, settle } from '../runtime/from-text.js';
import { attempt, type Checker, FAIL, type Parser } from '../runtime/run.js';
import { parameterisable } from '../handle/type.js';
import type { Infer, Input, OptionalType, Type, TypeLike } from '../handle/typings.js';
import { NULL, UNDEF } from './basic.js';

type Absent = readonly (null | undefined)[];

export function absenceChecker(absent: Absent, check: Checker): Checker {
  return (value, run) =>
    ((value === undefined || value === null) && absent.includes(value)) || check(value, run);
}

/**
 * When coercing, blank text is read as the first of the absent values, unless the member accepts that text.
 * `takesBlank` is the member's checker, and is given only in a mode that coerces.
 */
export function absenceParser(absent: Absent, parse: Parser, takesBlank: Checker | undefined): Parser {
  return (value, at) => {
    if ((value === undefined || value === null) && absent.includes(value)) return value;
    if (!takesBlank || !isBlank(value)) return parse(value, at);
    if (!takesBlank(value, at.run)) return absent[0];
    const tried = attempt(parse, value, at);
    return tried.result === FAIL ? absent[0] : settle(tried, at);
  };
}

function absence(id: string, absent: Absent, alone: Def, given: Def | undefined): Def {
  const member = given ?? ANY;
  const isAbsent = (value: Code): Code =>
    absent.length > 1 ? js`${value} === undefined || ${value} === null` : js`${value} === ${absent[0]}`;
  return define({
    id,
    parameters: given ? [given] : [],
    fault: member.kind.fault,
    flags: BUILT_IN,
    members: [member],
    wraps: () => member,
    rewrap: (other) => absence(id, absent, alone, other),
    optional: alone === UNDEFINED,
    mayBeUnset: absent.includes(undefined),
    anyOf: () => [alone, member],
    inline: (value, link) => js`(${isAbsent(value)} || ${checkExpression(link, member, value)})`,
    checker: (link) => link.call(absenceChecker, absent, link.checker(member)),
    parser(link, mode) {
      // A foreign schema is asked once, by its parser. A `Nullable` reads blank text itself, as a value to be cleared.
      const isAsked = flagsOf(member) & FOREIGN || resolved(member).kind.id === 'Nullable';
      const takesBlank = mode & BUILT_IN ? linkLookAhead(link, isAsked ? ANY : member, false) : undefined;
      return link.call(absenceParser, absent, link.parser(member, mode), takesBlank);
    },
    schema(writer) {
      const forms = [writer.write(member)];
      if (absent.includes(null)) forms.push({ type: 'null' });
      if (writer.mode & BUILT_IN && !isSubtype(STR, member))
        forms.push({ type: 'string', pattern: '^\\s*$' });
      return forms.length > 1 ? { anyOf: forms } : forms[0]!;
    },
  });
}

export const isUndefined = (value: unknown): boolean => value === undefined;
export const UNDEFINED = leaf('Undefined', UNDEF, {
  is: 'undefined',
  test: isUndefined,
  values: [undefined],
});

/** The type made `Optional`, unless it takes `undefined` in that way already. */
export function optionalOf(member: Def): Def {
  return member.kind.optional && !member.kind.skipsMissing
    ? member
    : absence('Optional', [undefined], UNDEFINED, member);
}

function absenceType<T>(id: string, absent: Absent, alone: Def): T {
  return parameterisable(
    absence(id, absent, alone, undefined),
    (member: unknown) => absence(id, absent, alone, toDef(member, id)),
    { most: 1, allowsIndex: true },
  );
}

/**
 * The type, or `undefined`; its key may be missing. It does not take `null`.
 *
 * @example
 * Dict({ nickname: Optional(Str) }).check({}); // => true
 * Optional(Str).check(null); // => false
 */
export const Optional: OptionalType<unknown> & {
  <T extends TypeLike>(type: T): OptionalType<Infer<T> | undefined, Input<T> | undefined>;
} = absenceType('Optional', [undefined], UNDEFINED);

/**
 * The type, or `null`.
 *
 * @example
 * Nullable(Str).check(null); // => true
 * Nullable(Str).check(undefined); // => false
 */
export const Nullable: Type<unknown> & {
  <T extends TypeLike>(type: T): Type<Infer<T> | null, Input<T> | null>;
} = absenceType('Nullable', [null], NULL);

/**
 * The type, `null` or `undefined`. In a `Dict` its key must still exist.
 *
 * @example
 * Maybe(Str).check(null); // => true
 * Maybe(Str).check(undefined); // => true
 */
export const Maybe: Type<unknown> & {
  <T extends TypeLike>(type: T): Type<Infer<T> | null | undefined, Input<T> | null | undefined>;
} = absenceType('Maybe', [undefined, null], UNDEF);
