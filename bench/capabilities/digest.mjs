import { createHash } from 'node:crypto';

/** A short stand-in for a result, so that a long one can be compared across processes. */
export function digest(result) {
  const text = JSON.stringify(result);
  return text.length <= 64 ? text : createHash('sha256').update(text).digest('hex');
}
