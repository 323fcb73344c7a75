import { failed } from '../runtime/entries.js';
import type { Issue } from '../runtime/issue.js';
import { issuesOf } from '../runtime/outcome.js';
import { fitLines } from '../runtime/refusal-size.js';
import { start } from '../runtime/run.js';
import { describeValue, formatPath, printable } from '../runtime/text.js';
import { type Def, derive } from './def.js';
import { flagsOf } from './flags.js';
import { interpreter } from './linker.js';
import { SECRET } from './modes.js';
import { expectedOf } from './names.js';
import { isSensitive } from './secrets.js';

const MOST_LINES = 200;

/** Lines that trace a refusal through the type's parents and members, indented by depth. None if it passes. */
export function explain(root: Def, value: unknown): string[] {
  const mode = flagsOf(root) & SECRET;
  const shown = describeValue(value, mode !== 0);
  // The whole type comes first, and finds the keys that its members must not show either.
  const secretKeys = new Set();
  const issuesFor = (def: Def): Issue[] => {
    const at = start();
    at.run.secretKeys = secretKeys;
    return failed(interpreter.parser(def, mode)(value, at), at) ? issuesOf(at) : [];
  };
  const lines: string[] = [];

  const trace = (def: Def, indent: string): void => {
    const issues = lines.length < MOST_LINES ? issuesFor(def) : [];
    if (issues.length === 0) return;
    const say = (line: string): number => lines.push(`${indent}  ${printable(line, 1000)}`);
    const name = expectedOf(def);
    lines.push(`${indent}${name} refuses ${shown}`);
    const inherit = (other: Def): Def => (isSensitive(def) ? derive(other, { sensitive: true }) : other);
    const { kind } = def;
    const parent = def.parent && inherit(def.parent);
    if (parent?.parent) {
      const passes = issuesFor(parent).length === 0;
      say(`${name} is a subtype of ${expectedOf(parent)}${passes ? ', which accepts it' : ''}`);
      if (!passes && parent.kind === kind) return trace(parent, `${indent}  `);
    }
    for (const { path, expected, received, message } of issues) {
      say(
        path.length === 0
          ? message
          : `at ${formatPath('', path)}, ${expected} refuses ${received}: ${message}`,
      );
    }
    for (const member of kind.anyOf?.() ?? kind.allOf ?? []) trace(inherit(member), `${indent}  `);
  };
  trace(root, '');
  return fitLines(lines);
}
