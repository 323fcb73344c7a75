import { join, js } from '../codegen/code.js';
import { checkExpression } from '../engine/inline.js';
import { need } from '../engine/declaring.js';
import { type Def, define, type Linker } from '../engine/def.js';
import { flagsOf } from '../engine/flags.js';
import { BUILT_IN, CONSTRUCT, FOREIGN, SECRET, TEXT } from '../engine/modes.js';
import { operandName } from '../engine/names.js';
import { pendingCount } from '../runtime/async.js';
import { nestingOf } from '../engine/nesting.js';
import { formParser } from '../runtime/forms.js';
import { attempt, type Checker, FAIL, isAbout, type Parser, restore } from '../runtime/run.js';
import { flatMembers, guardBranching, modesOf } from './branching.js';

export function allChecker(checks: readonly Checker[]): Checker {
  return (value, run) => {
    for (const check of checks) if (!check(value, run)) return false;
    return true;
  };
}

/**
 * Parses with each member in turn, handing each the result of the one before. If a later member changed the value,
 * the earlier ones check the final value again. A foreign schema's output is not checked again, so it has no `verify`.
 */
export function intersectionParser(
  members: readonly { parse: Parser; verify: Parser | undefined; needsInstance?: boolean }[],
): Parser {
  return (input, at) => {
    let value = input;
    const pending = pendingCount(at.run);
    const passes = [];
    for (const { parse } of members) {
      const tried = attempt(parse, value, at);
      // The next member must see this one's result, which is still to come.
      if (pendingCount(at.run) > pending) return FAIL;
      if (tried.result !== FAIL) value = tried.result;
      passes.push({ tried, left: value });
    }
    let failed = false;
    for (const [index, { tried, left }] of passes.entries()) {
      const { verify, needsInstance } = members[index]!;
      if (failed && needsInstance) continue;
      const stands = !verify || Object.is(left, value);
      const verdict = stands ? tried : attempt(verify, value, at);
      if (!stands) restore(at.run, { findings: [], tasks: tried.tasks.filter((task) => task.last) });
      restore(at.run, verdict);
      failed ||= verdict.result === FAIL;
      // Once the value is of the wrong sort, the other members would only say so again.
      if (verdict.findings.some((found) => found.fault.code === 'type' && isAbout(found, at))) break;
    }
    return failed ? FAIL : value;
  };
}

function linkParser(link: Linker, members: readonly Def[], mode: number): Parser {
  const modes = modesOf(members, mode);
  const linked = members.map((member, index) => ({
    parse: link.parser(member, modes[index]!),
    verify: flagsOf(member) & FOREIGN ? undefined : link.parser(member, modes[index]! & SECRET),
    // Where a model could not be built, a role or a class would be asked of the data and not of the instance.
    ...(member.kind.notJson &&
      members.slice(0, index).some((each) => flagsOf(each) & mode & CONSTRUCT) && { needsInstance: true }),
  }));
  return link.call(intersectionParser, linked);
}

export function intersection(given: readonly Def[]): Def {
  need(given.length > 0, 'Intersection', 'at least one member', undefined);
  const members = flatMembers('Intersection', given);
  const kind = guardBranching({
    id: 'Intersection',
    parameters: members,
    name: () => members.map((member) => operandName(member, 2)).join('&'),
    precedence: 2,
    fault: { code: 'type', message: 'is not valid' },
    members,
    allOf: members,
    inline: (value, link) =>
      js`(${join(
        members.map((member) => checkExpression(link, member, value)),
        js` && `,
      )})`,
    checker: (link) =>
      link.call(
        allChecker,
        members.map((member) => link.checker(member)),
      ),
    parser(link, mode) {
      const parse = linkParser(link, members, mode);
      if (mode & TEXT || !(mode & BUILT_IN) || !members.some(nestingOf)) return parse;
      // The first member turns a form into an object, and the others must still know that it is all text.
      return link.call(
        formParser,
        link.later(() => linkParser(link, members, mode | TEXT)),
        parse,
      );
    },
    // What one member coerces, the next sees changed, so no `allOf` describes such input.
    schema: (writer) =>
      members.some((member) => flagsOf(member) & writer.mode)
        ? { anyOf: members.map((member) => writer.write(member)) }
        : { allOf: members.map((member) => writer.write(member)) },
  });
  const extras = members.find((member) => member.unionExtras)?.unionExtras;
  const def = define(kind, { extras, unionExtras: extras });
  return members.find((member) => member.intersect)?.intersect!(def) ?? def;
}
