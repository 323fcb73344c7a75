import { decodeHTML } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';

export function encodeEntities(text: string): string {
  return escapeUTF8(text);
}

export function decodeEntities(text: string): string {
  return decodeHTML(text);
}

/** Whether the text can neither open a tag nor close a quoted attribute. */
export function isInert(text: string): boolean {
  return !/[<>"']/.test(text);
}
