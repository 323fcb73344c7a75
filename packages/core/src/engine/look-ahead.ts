import { lookAheadChecker } from '../runtime/look-ahead.js';
import type { Checker } from '../runtime/run.js';
import type { Def, Linker } from './def.js';
import { flagsOf } from './flags.js';
import { HAS_VERIFY } from './modes.js';

/**
 * The checker for a parser to call before it parses the same value, so that no `verify` test runs twice. `final` is the
 * result after which it does not parse the value, if there is such a result.
 */
export function linkLookAhead(link: Linker, def: Def, final?: boolean, check = link.checker(def)): Checker {
  return flagsOf(def) & HAS_VERIFY ? link.call(lookAheadChecker, check, final) : check;
}
