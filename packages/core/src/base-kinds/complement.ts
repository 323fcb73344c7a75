import { js } from '../codegen/code.js';
import { checkExpression } from '../engine/inline.js';
import { type Def, define, type Linker } from '../engine/def.js';
import { flagsOf, requireSync } from '../engine/flags.js';
import { LOOSE, VERIFY } from '../engine/modes.js';
import { operandName } from '../engine/names.js';
import { leafParser } from '../runtime/constraints.js';
import type { Checker } from '../runtime/run.js';

export function notChecker(check: Checker): Checker {
  return (value, run) => !check(value, run);
}

export function complement(member: Def): Def {
  const checker = (link: Linker): Checker =>
    link.call(notChecker, link.checker(requireSync(member, 'negated')));
  return define({
    id: 'Not',
    parameters: [member],
    name: () => `~${operandName(member, 3)}`,
    precedence: 3,
    fault: { code: 'type', message: 'is not allowed', params: { type: 'Not' } },
    members: [member],
    coercing: [],
    inline: (value, link) => js`!${checkExpression(link, member, value)}`,
    checker,
    parser: (link, _mode, fault) => link.call(leafParser, checker(link), fault),
    // The complement of a schema that accepts too much would accept too little.
    schema: (writer) => (flagsOf(member) & LOOSE ? {} : { not: writer.write(member, VERIFY) }),
    covers: (other, isSubtype) => other.id === 'Not' && isSubtype(member, other.members![0]!),
  });
}
