import { type Infer, type Input, Str, type Type, type TypeLike } from '@tt/core';
import {
  ANY,
  type Def,
  define,
  derive,
  need,
  needOptions,
  type Constraint,
  STR,
  toDef,
  wrap,
} from '@tt/core/internal';
import { decodeAny, decodeJson, isJsonText, jsonEncoder } from '../conversions/json.js';
import { withConversions, withPreprocessor } from '../declaring/add-conversion.js';
import { convertingType, makeModePicker } from '../declaring/modes.js';

/** `Json`, with its modes. */
export interface JsonType extends Type<unknown> {
  /** Decodes text, as the default does. */
  by(mode: 'decode'): Type<unknown>;
  /** Decodes text, and parses the result with a type. */
  by<T extends TypeLike>(mode: 'decode', type: T): Type<Infer<T>, string | Input<T>>;
  /** Encodes any value as text. `pretty` indents it by two spaces. */
  by(mode: 'encode', options?: { readonly pretty?: boolean }): Type<string, unknown>;
}

/** Wraps a type as the only member of another, so that its coercions apply to the decoded value and not to the text. */
function containerOf(member: Def): Def {
  return define({
    id: 'Json',
    parameters: [member],
    fault: member.kind.fault,
    members: [member],
    wraps: () => member,
    anyOf: () => [member],
    checker: (link) => link.checker(member),
    parser: (link, mode) => link.parser(member, mode),
    schema: (writer) => writer.write(member),
  });
}

/** Whether some text passes the type, as far as can be told without resolving a `() => X` too early. */
function takesText({ kind }: Def): boolean {
  if (kind.lateMembers) return false;
  if (kind.values) return kind.values.some((value) => typeof value === 'string');
  return kind.anyOf?.().some(takesText) ?? kind.allOf?.every(takesText) ?? kind.test?.('') ?? false;
}

function withJsonDecoding(output: Def): Def {
  return withPreprocessor(output, () => decodeAny);
}

function decodeMode(owner: string, ...given: unknown[]): Def {
  if (given.length === 0) return withJsonDecoding(ANY);
  const type = toDef(given[0], owner);
  // A coercion skips a value that already passes, so `Str` would take `"a"` with its quotes. A preprocessor always
  // runs.
  const def = takesText(type)
    ? withJsonDecoding(containerOf(type))
    : withConversions(wrap<Type>(containerOf(type)), [Str, () => decodeJson]);
  return derive(def, { parent: type, parameters: ['decode', type] });
}

const JSON_TEXT: Constraint = {
  test: isJsonText,
  fault: { code: 'format', message: 'must be JSON', params: { format: 'json' } },
};

function encodeMode(owner: string, options: unknown = {}): Def {
  needOptions(options, owner, ['pretty']);
  const { pretty = false } = options as { pretty?: unknown };
  need(typeof pretty === 'boolean', owner, 'true or false for pretty', pretty);
  const def = withPreprocessor(STR, (link) => link.call(jsonEncoder, pretty ? 2 : 0), undefined, [JSON_TEXT]);
  return derive(def, { parameters: ['encode'] });
}

/**
 * What JSON text stands for. Any other value but bytes counts as decoded already.
 *
 * @example
 * Json.by('decode', ArrayRef(Int)).parse('[1, 2]'); // => [1, 2]
 * Json.by('encode').parse({ id: 1 }); // => '{"id":1}'
 */
export const Json: JsonType = convertingType(
  'Json',
  withJsonDecoding(ANY),
  makeModePicker({ decode: decodeMode, encode: encodeMode }, 1),
);
