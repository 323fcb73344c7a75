// RFC 3986. A URI has no greatest length, so the patterns repeat single characters, with `*`: that needs no stack.
import { isCommonUrl } from './common.js';
import { isHostname, isIpV4, isIpV6 } from './hosts.js';

const STRAY = /[^\w.~!$&'()*+,;=:@/?#[\]%-]|%(?![\da-f]{2})/i;
const START = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[([^@[\]%]*)\]|([^@:[\]]*))(?::(\d*))?$/;

/** The parts of a URI's authority, which are empty where it has none; or `undefined` if it is not a URI. */
function authorityOf(text: string): (string | undefined)[] | undefined {
  const start = START.exec(text);
  if (!start || STRAY.test(text)) return undefined;
  const { length } = start[0];
  const hasBracket = text.includes('[', length) || text.includes(']', length);
  if (hasBracket || text.includes('#', text.indexOf('#') + 1)) return undefined;
  const parts = AUTHORITY.exec(start[1] ?? '');
  const literal = parts?.[1];
  return literal === undefined || isIpV6(literal) || /^v[\da-f][\da-f]*\../i.test(literal)
    ? parts?.slice(1)
    : undefined;
}

export function isUri(text: string): boolean {
  return isCommonUrl(text) || authorityOf(text) !== undefined;
}

export function isHttpUrl(text: string): boolean {
  if (isCommonUrl(text)) return true;
  const [literal, host = '', port = ''] = (/^https?:\/\//i.test(text) && authorityOf(text)) || [];
  if (+port > 65535 || host.length > 254) return false;
  if (literal !== undefined) return isIpV6(literal);
  // Clients take a host that ends in a number for an address, and they resolve names that have underscores.
  const name = host.replace(/\.$/, '');
  if (/(?:^|\.)(?:\d+|0x[\da-f]*)$/i.test(name)) return isIpV4(name);
  return isHostname(name.replace(/(?<!xn--[^.]*)_/gi, 'a'));
}
