import { typeMaker } from '../base-kinds/makers.js';
import { ANY } from '../base-kinds/scalars.js';
import { toDef } from '../base-kinds/to-def.js';
import { linkToJson } from '../encoding/stringify.js';
import { needFunction, needOptions } from '../engine/declaring.js';
import { type Def, define, derive } from '../engine/def.js';
import { DECLARED, LOOSE, SECRET, TEXT, UNLIKE_JSON } from '../engine/modes.js';
import { nameWithParameters } from '../engine/names.js';
import type { Encoded, EncodedAs } from '../handle/encoded-typings.js';
import { wrap } from '../handle/type.js';
import type { Infer, Input, Type, TypeLike } from '../handle/typings.js';
import { preprocessParser } from '../runtime/coercing.js';
import { isForm } from '../runtime/forms.js';
import { isUnread, settle } from '../runtime/from-text.js';
import { attempt, type Checker, FAIL, isAbout, type Parser } from '../runtime/run.js';

type Conversion = (value: unknown) => unknown;

/** The two ways of a `Codec`. Each must undo the other. */
interface Conversions<Out, Wire> {
  /** What it throws becomes an issue, and its result is checked. */
  readonly decode: (wire: Wire) => Out;
  readonly encode: (value: Out) => Wire;
}

/**
 * Takes what the declared coercion left. A value that needs the wire type's own coercions, as text from a form may, is
 * decoded here, even if the outer type could read that text too. If all fails, the issues are the wire type's, unless the
 * value was evidently meant to be decoded already.
 */
export function codecParser(
  parseOut: Parser,
  isWire: Checker,
  parseWire: Parser,
  decode: Parser,
  isAllText: boolean,
): Parser {
  return (value, at) => {
    const tried = attempt(parseOut, value, at);
    const isText =
      typeof value === 'string'
        ? typeof tried.result !== 'string'
        : isForm(value) || (isAllText && tried.result !== value);
    if (isText && !isWire(value, at.run)) {
      const wire = attempt(parseWire, value, at);
      // Text that only the outer type can read must not get past the wire type's limits.
      if (wire.result !== FAIL || !isUnread(wire))
        return settle(wire, at) === FAIL ? FAIL : decode(wire.result, at);
    }
    const isOtherSort = tried.findings.some((found) => found.fault.code === 'type' && isAbout(found, at));
    if (!isOtherSort || isWire(value, at.run)) return settle(tried, at);
    const wire = parseWire(value, at);
    return wire === FAIL ? FAIL : decode(wire, at);
  };
}

function codec(out: Def, wire: Def, { decode, encode }: Conversions<unknown, unknown>): Def {
  // The codec's schema is the wire type's, so the coercion's source is kept from being listed a second time.
  const from = derive(wire, { kind: { ...wire.kind, notJson: true } });
  return define(
    {
      id: 'Codec',
      parameters: [out, wire, decode, encode],
      name: () => nameWithParameters('Codec', [out, wire]),
      fault: out.kind.fault,
      flags: DECLARED | LOOSE | UNLIKE_JSON,
      members: [out, wire],
      anyOf: () => [out],
      checker: (link) => link.checker(out),
      parser(link, mode, fault) {
        const parseOut = link.parser(out, mode);
        if (!(mode & DECLARED)) return parseOut;
        const convert = link.call(
          preprocessParser,
          decode as Conversion,
          link.parser(out, mode & SECRET),
          fault,
        );
        return link.call(
          codecParser,
          parseOut,
          link.checker(wire),
          link.parser(wire, mode),
          convert,
          !!(mode & TEXT),
        );
      },
      schema: (writer) => writer.write(wire),
      wire: () => ({ outer: out, type: wire, write: encode, read: decode }),
      linkToJson,
    },
    // The two types see one value in two forms, so each must keep the other's secrets.
    {
      parent: out,
      parameters: [out, wire],
      sharesValueWith: [out, wire],
      coercions: [{ from, convert: () => decode }],
    },
  );
}

/**
 * `Out`, with a coercion from `Wire` and the way back, which `encode` and a model's JSON take. Its JSON Schema is
 * that of `Wire`.
 *
 * @example
 * const Link = Codec(URL, Str, { decode: (text) => new URL(text), encode: (url) => url.href });
 * Link.parse('https://example.com/tea').pathname; // => '/tea'
 * encode(Link, new URL('https://example.com/tea')); // => 'https://example.com/tea'
 */
export const Codec: <Out extends TypeLike, Wire extends TypeLike>(
  out: Out,
  wire: Wire,
  conversions: Conversions<Infer<Out>, Infer<Wire>>,
) => Type<Infer<Out>, Input<Out> | Input<Wire> | EncodedAs<Infer<Out>, Encoded<Wire>>> = typeMaker(
  'Codec',
  (out: unknown, wire: unknown, conversions: Conversions<unknown, unknown>) => {
    const types = [toDef(out, 'Codec'), toDef(wire, "Codec's second argument")] as const;
    needOptions(conversions, 'Codec', ['decode', 'encode']);
    needFunction(conversions.decode, "Codec's decode");
    needFunction(conversions.encode, "Codec's encode");
    return wrap(codec(...types, conversions));
  },
  { most: 3 },
);

/**
 * `Any`, with a static type that nothing checks.
 *
 * @example
 * const Row = Dict({ id: Int, payload: Unchecked<{ size: number }>() });
 * Row.check({ id: 1, payload: 'anything' }); // => true
 */
export const Unchecked: <T>() => Type<T> = typeMaker('Unchecked', () => wrap(ANY), { most: 0 });
