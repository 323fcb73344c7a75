import type { Kind, Linker } from '../engine/def.js';
import { resolved } from '../engine/flags.js';
import { pairsCoder } from '../runtime/encoding/containers.js';
import type { Fault } from '../runtime/issue.js';
import type { Parser } from '../runtime/run.js';

/** A container's parser. That of a tuple which ends with keys and values is made to keep the keys as they are. */
export function linkKeepingPairs(
  link: Linker,
  { container, members }: Kind,
  parse: Parser,
  fault: Fault,
): Parser {
  const rest = container === 'list' && members!.at(-1)?.kind.slurps;
  const hasPairs = rest && resolved(rest).kind.container === 'object';
  return hasPairs ? link.call(pairsCoder, parse, members!.length - 1, fault) : parse;
}
