import {
  describeValue,
  isBuiltIn,
  isForm,
  isPlainObject,
  type Keyed,
  quote,
  readForm,
  shorten,
} from '@tt/core/internal';
import { walkable } from './flatten.js';
import { refusal } from './refusal.js';

type Query = Keyed | URLSearchParams;
export type UrlSource = URL | string | readonly [string, string | Query];

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;
// `localhost:3000` looks like a scheme and a path, and `tel:112` like a host and a port.
const HOST_AND_PORT = /^(?!(?:tel|sms|fax|callto):)[^:/?#][^:/?#]*:\d\d*(?:[/?#]|$)/i;
// A drive letter, or a label before a sentence, looks like a scheme.
const DRIVE = /^[a-z]:[/\\]/i;
const LABEL = /^[^:][^:]*:\s/;
// A query with no `?` before it, as a form's body has it.
const BARE_QUERY = /^[^/?#:=][^/?#:=]*=/;
// The path, query or fragment of an address, with nothing before it.
const RELATIVE = /^(?:\/(?![/\\])|[?#])/;

// `URL` takes quadratic time to spell a host in ASCII. No real one has more than 253 characters.
const LONGEST_HOST = 1000;
const AUTHORITY = /^(?:https?|wss?|ftp|file):[/\\\t\n\r]*([^/\\?#]*)/i;

function hasHref(url: URL): boolean {
  return typeof url.href === 'string';
}

export function isUrl(value: unknown): value is URL {
  return isBuiltIn(value, 'URL', hasHref);
}

function urlError(reason: string, cause: string, figures?: object): Error {
  return refusal(reason, `is not a valid URL: ${cause}`, figures);
}

function construct(text: string): URL {
  const authority = AUTHORITY.exec(text)?.[1] ?? '';
  if (authority.length - authority.lastIndexOf('@') > LONGEST_HOST)
    throw urlError('url-long-host', 'its host is too long');
  try {
    return new URL(text);
  } catch (error) {
    // The runtime has no `URL`, which is no fault of the text.
    if (error instanceof ReferenceError) throw error;
    throw urlError('url-bad-host', 'its host or port is missing or malformed');
  }
}

/** Whether text with no scheme names a host, and is not just a word, a number or an email address. */
function startsWithHost(text: string, { hostname, username }: URL): boolean {
  // `URL` reads `1.5` as 1.0.0.5.
  if (username !== '' || (/^[\d.][\d.]*$/.test(hostname) && !text.startsWith(hostname))) return false;
  // It also takes `a=1.5` and `a.org,b.org` for hosts.
  if (!/^\[|^[\w.-][\w.-]*$/.test(hostname)) return false;
  return /^localhost$|^\[|[^.]\.[^.]/.test(hostname) || HOST_AND_PORT.test(text);
}

function readUrl(given: string, scheme?: string): URL {
  const text = given.trim();
  if (text === '') throw urlError('url-empty', 'it is empty');
  if (DRIVE.test(text)) throw urlError('url-windows-path', 'it is a Windows path');
  if (HAS_SCHEME.test(text) && !HOST_AND_PORT.test(text)) {
    if (LABEL.test(text)) throw urlError('url-space', 'it has white space after its scheme');
    return construct(text);
  }
  const rest = text.replace(/^\/\//, '');
  if (/^[/\\.?#]/.test(rest)) throw urlError('url-no-host', 'it has no host');
  const url = construct(`${scheme ?? 'https'}://${rest}`);
  if (scheme !== undefined || rest !== text || startsWithHost(text, url)) return url;
  throw urlError(
    'url-no-scheme',
    'it must start with a scheme, such as https://, or a host, such as example.org',
  );
}

function readScheme(text: string): string {
  const scheme = /^([a-z][a-z\d+.-]*)(?::(?:\/\/)?)?$/i.exec(text)?.[1];
  if (scheme === undefined)
    throw urlError('url-bad-scheme', `${quote(text)} is not a scheme`, { scheme: shorten(text, 40) });
  return scheme;
}

function queryText(key: string, value: unknown): string {
  if (['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value)) return `${value}`;
  const got = describeValue(value);
  throw urlError('url-query', `${quote(key)} in its query must be text, a number or a boolean, not ${got}`, {
    key: shorten(key, 40),
    got,
  });
}

/** Sets the query's keys, and keeps any others that the URL has. */
function setQuery(url: URL, query: Query): URL {
  const given = (isForm(query) ? [...query] : Object.entries(query)).filter(
    ([, value]) => value !== undefined,
  );
  const keys = new Set(given.map(([key]) => key));
  // The query is built separately, since each change to `url.searchParams` may serialise the whole URL again.
  const search = new URLSearchParams([...url.searchParams].filter(([key]) => !keys.has(key)));
  for (const [key, value] of given) {
    for (const item of Array.isArray(value) ? walkable(value) : [value])
      search.append(key, queryText(key, item));
  }
  if (keys.size > 0) url.search = `${search}`;
  return url;
}

function isUrlSource(value: unknown): value is UrlSource {
  if (!Array.isArray(value)) return typeof value === 'string' || isUrl(value);
  const [text, more]: unknown[] = value;
  return (
    value.length === 2 &&
    typeof text === 'string' &&
    (typeof more === 'string' || isPlainObject(more) || isForm(more))
  );
}

export function toUrl(source: UrlSource): URL {
  if (typeof source === 'string') return readUrl(source);
  if (isUrl(source)) return source;
  const [text, more] = source;
  return typeof more === 'string' ? readUrl(text, readScheme(more)) : setQuery(readUrl(text), more);
}

/** Like `toUrl`, but also takes a relative reference such as `/search?q=1`, for reading the parts after the host. */
function toReference(source: UrlSource): URL {
  const isRelative = typeof source === 'string' && RELATIVE.test(source.trim());
  return isRelative ? construct(`https://host.invalid${source.trim()}`) : toUrl(source);
}

/** Like `toReference`, but also takes a query without its `?`. */
function toQuery(source: UrlSource): URL {
  const isBare = typeof source === 'string' && BARE_QUERY.test(source);
  return toReference(isBare ? `?${source.trim()}` : source);
}

/** Reads a part of an address, and leaves any other value for the type to refuse. */
export function partReader(
  part: 'protocol' | 'host' | 'pathname' | 'search' | 'hash',
): (value: unknown) => unknown {
  const read = part === 'protocol' || part === 'host' ? toUrl : part === 'search' ? toQuery : toReference;
  return (value) => {
    if (!isUrlSource(value)) return value;
    const text = read(value)[part];
    return part === 'protocol' ? text.slice(0, -1) : text;
  };
}

export function readQuery(source: UrlSource): unknown {
  return readForm(toQuery(source).searchParams);
}

/** The `URL` of an absolute address, with nothing guessed. */
export function readHref(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
