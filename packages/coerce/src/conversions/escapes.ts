import { quote } from '@tt/core/internal';
import { refusal } from './refusal.js';

export function percentEncode(text: string): string {
  const broken = text.search(/\p{Surrogate}/u);
  if (broken >= 0)
    throw refusal('half-character', `cannot be escaped: it has half of a character at position ${broken}`, {
      position: broken,
    });
  // RFC 3986 reserves these too.
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function percentDecode(text: string): string {
  const bad = text.search(/%(?![\da-f]{2})/i);
  if (bad >= 0) {
    const escape = text.slice(bad, bad + 3);
    const message = `has a bad escape at position ${bad}: ${quote(escape)} is not % and two hex digits`;
    throw refusal('bad-escape', message, { position: bad, escape });
  }
  try {
    return decodeURIComponent(text);
  } catch (error) {
    throw refusal('not-utf8', 'has escapes that are not UTF-8', {}, error);
  }
}
