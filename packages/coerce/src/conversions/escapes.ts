import { quote } from '@tt/core/internal';

export function percentEncode(text: string): string {
  const broken = text.search(/\p{Surrogate}/u);
  if (broken >= 0) throw new Error(`cannot be escaped: it has half of a character at position ${broken}`);
  // RFC 3986 reserves these too.
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function percentDecode(text: string): string {
  const bad = text.search(/%(?![\da-f]{2})/i);
  if (bad >= 0) {
    const escape = quote(text.slice(bad, bad + 3));
    throw new Error(`has a bad escape at position ${bad}: ${escape} is not % and two hex digits`);
  }
  try {
    return decodeURIComponent(text);
  } catch (error) {
    throw new Error('has escapes that are not UTF-8', { cause: error });
  }
}
