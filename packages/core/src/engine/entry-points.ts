import { type Code, js } from '../codegen/code.js';
import { isPure } from './inline.js';
import { makeStandardAsync, makeStandardEither } from '../runtime/async.js';
import { makeStandard } from '../runtime/entries.js';
import type { Def, Linker } from './def.js';
import { type Entry, ENTRY_WIRING, type EntryWiring, makeEntry } from './entry-wiring.js';
import { flagsOf } from './flags.js';
import { COERCE, PREPROCESS, RECURSIVE } from './modes.js';
import { expectedOf, subjectOf } from './names.js';
import { isAsync, linkWaitingParser, mayWait } from './waiting.js';

export type { Entry };
type MakeEntry = (link: Linker, def: Def) => Entry;

/**
 * Makes the function that links one method. `passed` is code for the method's result when a value passes as it is.
 * Where it is given, such a value is only checked, which starts no run.
 */
function entryLinker(wiring: EntryWiring, passed?: Code): MakeEntry {
  return (link, def) => {
    const flags = flagsOf(def);
    const entry = makeEntry(wiring, {
      flags,
      call: link.call,
      checker: () => link.checker(def),
      parser: (mode) => link.parser(def, mode),
      waitingParser: () => linkWaitingParser(link, def, COERCE),
      expected: () => expectedOf(def),
      subject: () => subjectOf(def),
    });
    if (!passed || !link.generates || flags & (wiring.refusedBy | PREPROCESS | RECURSIVE) || !isPure(def))
      return entry;
    if (wiring === ENTRY_WIRING.validate) {
      const isPassed = js`options?.allowUnknown === undefined && ${link.checker(def)}(value)`;
      const body = js`return ${isPassed} ? ${passed} : ${entry}(value, options);`;
      return link.generate('enter', js`value, options = undefined`, body);
    }
    return link.generate(
      'enter',
      js`value`,
      js`return ${link.checker(def)}(value) ? ${passed} : ${entry}(value);`,
    );
  };
}

/** For each method of a type that takes a value, the function that makes it. */
export const entryPoints = {
  check: entryLinker(ENTRY_WIRING.check),
  validate: entryLinker(ENTRY_WIRING.validate, js`[]`),
  assert: entryLinker(ENTRY_WIRING.assert, js`value`),
  coerce: entryLinker(ENTRY_WIRING.coerce),
  parse: entryLinker(ENTRY_WIRING.parse, js`value`),
  safeParse: entryLinker(ENTRY_WIRING.safeParse, js`{ ok: true, value }`),
  parseAsync: entryLinker(ENTRY_WIRING.parseAsync),
  safeParseAsync: entryLinker(ENTRY_WIRING.safeParseAsync),
} satisfies Record<string, MakeEntry>;

/** The `validate` of Standard Schema. It gives a promise only where it has to. */
export function standardEntry(link: Linker, def: Def): Entry {
  const parse = linkWaitingParser(link, def, COERCE);
  if (isAsync(def)) return link.call(makeStandardAsync, parse);
  return link.call(mayWait(def) ? makeStandardEither : makeStandard, parse);
}
