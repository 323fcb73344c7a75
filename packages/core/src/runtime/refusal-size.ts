// Keeps a refusal under 100 KB, however long the type's choices or the input's keys are. Small ones are left as they are.
import type { Issue } from './issue.js';
import { settings } from './settings.js';
import { shorten } from './text.js';

/** The bytes that all the long `params` of a refusal may take together. */
const MOST_FOR_PARAMS = 9_000;
const MOST_FOR_PATH = 20_000;

/** The bytes that a refusal may take. A program that asks for more issues gets more room. */
function room(): number {
  return Math.max(settings.maxIssues, 100) * 990;
}

/** The length of a value as JSON in UTF-8, or a little more. */
function bytesOf(value: unknown): number {
  const json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each)) ?? '';
  return json.length + 2 * json.replace(/[ -~]/g, '').length;
}

/** The characters that a value holds, counting no further than a refusal could. It is much quicker than `bytesOf`. */
function lengthOf(value: unknown): number {
  if (!Array.isArray(value)) return typeof value === 'string' ? value.length + 1 : 5;
  let length = 0;
  for (let index = 0; index < value.length && length < 1e4; index++) length += lengthOf(value[index]);
  return length;
}

/** As many of the first items as fit. */
function firstOf<T>(items: readonly T[], bytes: number): T[] {
  const end = items.findIndex((item) => lengthOf(item) > bytes || (bytes -= bytesOf(item) + 1) < 0);
  return items.slice(0, end < 0 ? undefined : end);
}

function cutParams(params: Record<string, unknown>, bytes: number): void {
  for (const [name, value] of Object.entries(params)) {
    const cut = Array.isArray(value)
      ? firstOf(value, bytes)
      : typeof value === 'string' &&
        value.length > 200 &&
        firstOf([value], bytes).length === 0 &&
        shorten(value, 50);
    if (cut && cut.length < (value as string).length) Object.assign(params, { [name]: cut, truncated: true });
  }
}

/** Cuts what is too long within the issues, and gives the number of them that fit. */
export function fitIssues(issues: readonly Issue[]): number {
  let length = 0;
  // Every refusal passes here, often before V8 has optimised it, so it uses no iterator and makes few calls.
  for (let index = 0; index < issues.length; index++) {
    const { path, code, expected, received, message, params } = issues[index]!;
    length += 20 + code.length + expected.length + received.length + message.length;
    for (let depth = 0; depth < path.length; depth++) {
      const key = path[depth];
      length += typeof key === 'string' ? key.length + 1 : 5;
    }
    for (const name in params) {
      const value = params[name];
      length +=
        typeof value === 'string' ? value.length + 1 : typeof value === 'object' ? lengthOf(value) : 5;
    }
  }
  // A character takes six bytes at worst, and a response may hold it twice.
  if (length * 12 < room()) return issues.length;

  let [left, leftForParams] = [room(), (room() / 99_000) * MOST_FOR_PARAMS];
  const firstLeftOut = issues.findIndex((issue) => {
    for (const field of ['code', 'expected', 'received'] as const) issue[field] = shorten(issue[field], 300);
    issue.message = shorten(issue.message, 2000);
    if (lengthOf(issue.path) > 2000 && firstOf(issue.path, MOST_FOR_PATH).length < issue.path.length) {
      const keys = issue.path.map((key) => (typeof key === 'string' ? shorten(key, 100) : key));
      issue.path = firstOf(keys, MOST_FOR_PATH);
    }
    if (issue.params && Object.values(issue.params).some((value) => lengthOf(value) > 100)) {
      cutParams(issue.params, Math.max(leftForParams, 50));
      leftForParams -= bytesOf(issue.params);
    }
    // A response, such as that of @tt/nestjs, may repeat each message with the start of its path.
    left -= bytesOf(issue) + bytesOf(issue.message) + bytesOf(shorten(issue.path.join('.'), 200)) + 5;
    return left < 0;
  });
  return firstLeftOut < 0 ? issues.length : Math.max(firstLeftOut, 1);
}

/** The lines that fit, and then one that counts the rest. */
export function fitLines(lines: string[]): string[] {
  if (lengthOf(lines) < 1e4) return lines;
  const kept = firstOf(lines, room() * 0.9);
  return kept.length < lines.length ? [...kept, `… and ${lines.length - kept.length} more`] : lines;
}
