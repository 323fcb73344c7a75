// The formats of an HTML form's inputs, which differ from those of the RFCs. JSON Schema's `format` keyword would
// refuse some of these values, so each has a pattern in its place.
import { wrap } from '../../handle/type.js';
import type { Type } from '../../handle/typings.js';
import { isCommonEmail, isCommonUrl } from './common.js';
import { formatted } from './formatted.js';
import { isIsoDate } from './times.js';

const isMailboxWord = (word: string): boolean => /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u.test(word);
const isDomainLabel = (label: string): boolean =>
  /^(?![-\p{M}])[\p{L}\p{M}\p{Nd}\xb7\u30fb-]{1,63}(?<!-)$/u.test(label);

export function isPublicEmail(text: string): boolean {
  if (isCommonEmail(text)) return true;
  const at = text.indexOf('@');
  if (text.length > 254 || at < 1 || at > 64) return false;
  const labels = text.slice(at + 1).split('.');
  return (
    labels.length > 1 &&
    /^\p{L}./u.test(labels.at(-1)!) &&
    labels.every(isDomainLabel) &&
    text.slice(0, at).split('.').every(isMailboxWord)
  );
}

/** It has no backslash and no empty host, both of which `URL` would quietly mend and other parsers would not. */
const URL_START = /^https?:\/\/[^/\\?#]{1,1000}(?:[/?#]|$)/i;

export function isWebUrl(text: string): boolean {
  if (isCommonUrl(text)) return true;
  // `URL` would drop or escape white space and control characters, so they are not part of the address.
  if (!URL_START.test(text) || /[\s\p{Cc}]/u.test(text)) return false;
  try {
    return new URL(text).hostname !== '';
  } catch (error) {
    // A runtime that has no `URL` must not look like one that refuses every address.
    if (error instanceof ReferenceError) throw error;
    return false;
  }
}

const TIME = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?$';
const LOCAL_TIME = new RegExp(`^${TIME}`);

export function isLocalTime(text: string): boolean {
  return LOCAL_TIME.test(text);
}

export function isLocalDateTime(text: string): boolean {
  return text[10] === 'T' && isIsoDate(text.slice(0, 10)) && isLocalTime(text.slice(11));
}

/** An email address as a form means it: its domain has a dot, and it may have letters of any script. */
export const PublicEmail: Type<string> = wrap(
  formatted('PublicEmail', 'public-email', isPublicEmail, 'an email address, such as name@example.com', {
    maxLength: 254,
    pattern: String.raw`^[^\s@]+@[^\s@.]+\.[^\s@]+$`,
  }),
);

/** An `http` or `https` address as browsers write it, which may have letters of any script, `[`, `|` or `^`. */
export const WebUrl: Type<string> = wrap(
  formatted('WebUrl', 'web-url', isWebUrl, 'a web address, such as https://example.com/page', {
    pattern: String.raw`^[Hh][Tt][Tt][Pp][Ss]?://\S+$`,
  }),
);

/** A time of day with no zone, as `14:30` or `14:30:15`, which is what a `time` input sends. */
export const LocalTime: Type<string> = wrap(
  formatted('LocalTime', 'local-time', isLocalTime, 'a time, such as 14:30', { pattern: `^${TIME}` }),
);

/** A date and time with no zone, as `2024-02-29T14:30`, which is what a `datetime-local` input sends. */
export const LocalDateTime: Type<string> = wrap(
  formatted(
    'LocalDateTime',
    'local-date-time',
    isLocalDateTime,
    'a date and time, such as 2024-02-29T14:30',
    {
      pattern: String.raw`^\d{4}-\d\d-\d\dT${TIME}`,
    },
  ),
);
