// The checks are written at build time, from ../typia-source.mjs. typia reads a query only from text or from
// `URLSearchParams`, so it sits that job out.
import { asserting } from '../verify.mjs';

const using = (name, use = (run) => (value) => run(value)) => ({
  typia: async () => use((await import('../../.tmp/speed/typia.mjs'))[name]),
});

// Only the Standard Schema form gives messages.
const listing = (schema) => (value) =>
  schema['~standard'].validate(value).issues.map((issue) => issue.message);

export const entries = {
  'check-order': using('isOrder'),
  'list-issues': using('validateOrder', listing),
  'parse-order': using('parseOrder'),
  'check-formats': using('isAccount'),
  'check-union': using('isEvent'),
  'parse-union': using('parseEvent'),
  'check-wide': using('isWide'),
  'check-tree': using('isTree'),
  'parse-safe': using('parseReading'),
  'parse-strict': using('parseExactReading'),
  'assert-loose': using('isReading', asserting),
  'assert-strict': using('isExactReading', asserting),
};
