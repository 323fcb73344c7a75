import { describeValue, isObject, printable, quote, tagOf } from '@tt/core/internal';
import { refusal } from './refusal.js';

/** Adds the line and column to a position, as later versions of Node do by themselves. */
function locate(reason: string, json: string): string {
  const position = / at position (\d+)$/.exec(reason)?.[1];
  if (position === undefined) return reason;
  const end = Number(position);
  let [line, start] = [1, 0];
  for (let index = 0; index < end; index++) {
    if (json[index] !== '\n' && json[index] !== '\r') continue;
    if (json[index] === '\r' || json[index - 1] !== '\r') line++;
    start = index + 1;
  }
  return `${reason} (line ${line} column ${end - start + 1})`;
}

export function decodeJson(text: string): unknown {
  const json = text.startsWith('\uFEFF') ? text.slice(1) : text;
  if (json.trim() === '') throw refusal('json-empty', 'is not valid JSON: it is empty');
  try {
    return JSON.parse(json);
  } catch (error) {
    const reason = (error as Error).message.replace(/ is not valid JSON$/, '');
    const detail = locate(reason, json);
    throw refusal('json-syntax', `is not valid JSON: ${detail}`, { detail: printable(detail, 300) }, error);
  }
}

/** Decodes text, refuses bytes, and takes any other value as already decoded. */
export function decodeAny(value: unknown): unknown {
  if (ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer')
    throw refusal('json-bytes', 'must be JSON as text, not as bytes');
  return typeof value === 'string' ? decodeJson(value) : value;
}

export function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * A replacer that throws at Maps, Sets, bigints and non-finite numbers, which `JSON.stringify` would lose or cannot
 * write.
 */
function refuseLoss(key: string, value: unknown): unknown {
  const isLost = isObject(value)
    ? tagOf(value) === 'Map' || tagOf(value) === 'Set'
    : typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  if (!isLost) return value;
  throw new Error(`it ${key === '' ? 'is' : `holds, under ${quote(key)},`} ${describeValue(value)}`);
}

function unwritable(detail: string, cause?: unknown): Error {
  return refusal(
    'json-unwritable',
    `cannot be written as JSON: ${detail}`,
    { detail: printable(detail, 300) },
    cause,
  );
}

export function jsonEncoder(indent: number): (value: unknown) => string {
  return (value) => {
    let json: string | undefined;
    try {
      json = JSON.stringify(value, refuseLoss, indent);
    } catch (error) {
      const [reason] = String((error as Error | undefined)?.message ?? error).split('\n', 1);
      throw unwritable(reason!, error);
    }
    if (json === undefined) throw unwritable(`it is ${describeValue(value)}`);
    return json;
  };
}
