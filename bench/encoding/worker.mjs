// Times one case both ways, at each count: node worker.mjs <case>
import assert from 'node:assert/strict';
import { decode, encode } from '@tt/core';
import { showBadInput } from '../harness/method.mjs';
import { fastestOf } from '../harness/time.mjs';
import { COUNTS } from '../load/scales.mjs';
import { cases } from './cases.mjs';

const [type, valueOf] = cases[process.argv[2]];

/** Milliseconds for one call. Short ones are repeated, and their results are kept, as the load suite does. */
function time(count, work) {
  const repeats = Math.ceil(2e5 / count);
  return fastestOf(2, () => Array.from({ length: repeats }, work)) / repeats;
}

/** The value is gone once this returns, so that it is not in the heap beside what is decoded. */
function encodeAt(count) {
  const value = valueOf(count);
  const work = () => encode(type, value, { hidden: true });
  if (count === COUNTS[0]) assert.deepEqual(decode(type, JSON.parse(JSON.stringify(work()))), value);
  return [time(count, work), work()];
}

const bad = [Symbol(), [Symbol()]];
showBadInput((value) => encode(type, value), [valueOf(2)], bad);
showBadInput((data) => decode(type, data), [encode(type, valueOf(2))], bad);

const figures = { encode: [], decode: [] };
for (const count of COUNTS) {
  const [ms, data] = encodeAt(count);
  figures.encode.push(ms);
  figures.decode.push(time(count, () => decode(type, data)));
}
console.log(JSON.stringify(figures));
