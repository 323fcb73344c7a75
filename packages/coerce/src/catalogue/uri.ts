import { ArrayRef, HashRef, Str, Tuple, type Type, Union } from '@tt/core';
import { type Def, isForm, leaf, LOOSE, OBJ, STR, wrap } from '@tt/core/internal';
import { percentDecode, percentEncode } from '../conversions/escapes.js';
import { isUrl, partReader, readHref, readQuery, toUrl } from '../conversions/url.js';
import { withConversions, withPreprocessor, rewrittenText } from '../declaring/add-conversion.js';
import { convertingType, makeModePicker } from '../declaring/modes.js';

type QueryValue = string | number | boolean | bigint;

/** What an address can be given as: a `URL`, text, `[text, scheme]` or `[text, query]`. */
export type UriInput =
  | URL
  | string
  | readonly [text: string, scheme: string]
  | readonly [
      text: string,
      query: URLSearchParams | Record<string, QueryValue | readonly QueryValue[] | undefined>,
    ];

/** `Uri`, with its modes. */
export interface UriType extends Type<URL, UriInput> {
  /** One part of the address. */
  by(mode: 'scheme' | 'schema' | 'host' | 'path' | 'query_string' | 'fragment'): Type<string, UriInput>;
  /** The query as an object, in which a repeated key is a list. */
  by(
    mode: 'query_form',
  ): Type<Record<string, string | string[]>, UriInput | Record<string, string | readonly string[]>>;
  /** Percent-encodes text as RFC 3986 does, or decodes it. */
  by(mode: 'escape' | 'unescape'): Type<string>;
}

// The flag is `LOOSE` because the JSON Schema describes text, while `check` takes only a `URL`.
const URL_OBJECT: Type = wrap(
  leaf('Uri', OBJ, {
    is: 'a URL',
    test: isUrl,
    schema: { type: 'string', format: 'uri' },
    flags: LOOSE,
    text: { is: 'an absolute URL', pattern: /^[a-z][a-z\d+.-]*:/, write: String, read: readHref },
  }),
);
const TEXT_WITH_SCHEME_OR_QUERY: Type = Tuple(
  Str,
  Union(Str, HashRef, wrap<Type>(leaf('Form', OBJ, { is: 'a form', test: isForm }))),
);

function part(name: Parameters<typeof partReader>[0]): Def {
  return withPreprocessor(STR, (link) => link.call(partReader, name), {
    anyOf: [{ type: 'string' }, { type: 'array' }],
  });
}

/**
 * A `URL`, from text, `[text, scheme]` or `[text, query]`. A host with no scheme gets `https`.
 *
 * @example
 * Uri.parse('example.com/tea').href; // => 'https://example.com/tea'
 * Uri.by('query_form').parse('https://example.com/?page=2'); // => { page: '2' }
 */
export const Uri: UriType = convertingType(
  'Uri',
  withConversions(URL_OBJECT, [Str, () => toUrl], [TEXT_WITH_SCHEME_OR_QUERY, () => toUrl]),
  makeModePicker({
    scheme: () => part('protocol'),
    schema: () => part('protocol'),
    host: () => part('host'),
    path: () => part('pathname'),
    query_string: () => part('search'),
    query_form: () =>
      withConversions(HashRef(Union(Str, ArrayRef(Str))), [
        Union(Str, URL_OBJECT, TEXT_WITH_SCHEME_OR_QUERY),
        () => readQuery,
      ]),
    fragment: () => part('hash'),
    escape: () => rewrittenText(() => percentEncode),
    unescape: () => rewrittenText(() => percentDecode),
  }),
);
