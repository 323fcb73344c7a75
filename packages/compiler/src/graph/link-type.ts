// Links the methods and the data of a compiled type.
import {
  COERCE,
  type Def,
  entryPoints,
  flagsOf,
  functionName,
  mayWait,
  type LinkedParsers,
  linkParsers,
  linkUnionMember,
  type Linker,
  nameOf,
  operandName,
  sortOf,
  standardEntry,
  union,
  wrap,
} from '@tt/core/internal';
import { makeParserMaker } from '../runtime/parsers.js';
import { compiledType, withAsyncForms, type Operand, standardSchemaOf } from '../runtime/types.js';
import { ENTRIES, isKeptIfNeeded } from '../sites/tt-exports.js';
import { isPlainData } from './data.js';
import type { Recorder } from './recorder.js';

export type EntryName = (typeof ENTRIES)[number];

export function isEntry(name: string): name is EntryName {
  return (ENTRIES as readonly string[]).includes(name);
}

function linkOperand(link: Linker, def: Def): Operand {
  const member = linkUnionMember(link, def, COERCE, true);
  const flags = flagsOf(def);
  return {
    ...member,
    verify: member.verify!,
    name: operandName(def, 1),
    sort: sortOf(def),
    flags,
    ...(!member.check && { accepts: link.checker(def) }),
  };
}

export class TypeLinker {
  readonly #entries = new Map<Def, Partial<Record<EntryName, unknown>>>();

  constructor(private readonly recorder: Recorder) {}

  entry(def: Def, name: EntryName): never {
    const made = this.#entries.get(def) ?? {};
    this.#entries.set(def, made);
    made[name] ??= entryPoints[name](this.recorder.link, def);
    // This is the recorder's token for the function, so it is cast to fit any use.
    return this.recorder.name(made[name], `${functionName('', nameOf(def))}_${name}`) as never;
  }

  /** The `parse` methods and `~standard`, which are the only members of its type that a model class offers. */
  parsers(def: Def): object {
    const { link } = this.recorder;
    const plain = { parse: this.entry(def, 'parse'), safeParse: this.entry(def, 'safeParse') };
    if (!mayWait(def)) return link.call(withAsyncForms, plain);
    return {
      ...plain,
      parseAsync: this.entry(def, 'parseAsync'),
      safeParseAsync: this.entry(def, 'safeParseAsync'),
      '~standard': link.call(standardSchemaOf, standardEntry(link, def)),
    };
  }

  /** What `parserFor` becomes for a type: a function of the options. */
  parserMaker(def: Def): unknown {
    const { link } = this.recorder;
    const inMode = (text: boolean): (() => LinkedParsers) => link.later(() => linkParsers(link, def, text));
    return link.call(makeParserMaker, inMode(false), inMode(true));
  }

  type(def: Def): object {
    const { link } = this.recorder;
    const data = Object.entries(Object.getOwnPropertyDescriptors(wrap(def)))
      .filter(([key, { value }]) => isKeptIfNeeded(key) && isPlainData(value))
      .map(([key, { value }]) => [key, value]);
    const members = {
      name: nameOf(def),
      ...Object.fromEntries(data),
      ...Object.fromEntries(
        (['check', 'assert', 'validate', 'coerce'] as const).map((name) => [name, this.entry(def, name)]),
      ),
    };
    const operands = this.recorder.later(`${functionName('', nameOf(def))}_operands`, () =>
      union([def]).kind.members!.map((member) => linkOperand(link, member)),
    );
    const type = link.call(compiledType, members, this.parsers(def), operands);
    return this.recorder.name(type, functionName('', nameOf(def)));
  }
}
