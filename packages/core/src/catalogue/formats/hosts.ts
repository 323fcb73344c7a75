// Each of these has a greatest length, which is checked first, so no pattern sees a long text.
import { isUnicodeLabel, keepsDirection } from './idna.js';
import { decodePunycode } from './punycode.js';

const IP_V4 = /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9])?\d)(?:\.(?!$)|$)){4}$/;
const LABELS = /^(?:(?!-)[a-z\d-]{1,63}(?<!-)(?:\.(?!$)|$))+$/i;

export function isIpV4(text: string): boolean {
  return text.length <= 15 && IP_V4.test(text);
}

export function isIpV6(text: string): boolean {
  if (text.length > 45) return false;
  const last = text.lastIndexOf(':') + 1;
  const halves = (isIpV4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

export function isHostname(text: string): boolean {
  if (text.length > 253 || !LABELS.test(text)) return false;
  if (!/xn--/i.test(text)) return true;
  const labels: string[] = [];
  for (const label of text.toLowerCase().split('.')) {
    const decoded = label.startsWith('xn--') ? decodePunycode(label.slice(4)) : label;
    if (!decoded || (decoded !== label && !isUnicodeLabel(decoded))) return false;
    labels.push(decoded);
  }
  return keepsDirection(labels);
}
