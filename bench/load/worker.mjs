// Runs one case of the load suite: node --expose-gc worker.mjs <group> <case> <compiled | interpreted> [count]
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { configure, Dict, Int, ValidationError } from '@tt/core';
import { showBadInput } from '../harness/method.mjs';
import { cpuTime, fastestOf } from '../harness/time.mjs';
import * as cases from './cases.mjs';
import { COUNTS, DEPTHS, DROPPED } from './scales.mjs';

// A try lasts at least this many nanoseconds, to outlast the timer's grain.
const SHORTEST_TRY = 5e6;
const CONTROL = /[\p{Cc}\u2028\u2029]/u;

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The results are kept, or small ones would die young and cost the collector nothing, unlike large ones. */
async function parseRepeatedly(parse, input, isValid, repeats) {
  const results = [];
  while (results.length < repeats) results.push(await parse(input));
  assert.ok(results.every(({ ok }) => ok === isValid));
}

/** Milliseconds for a parse with the right verdict: the lesser of two tries, in each of which short parses are repeated. */
async function timeParse(parse, input, isValid, repeats) {
  let least = Infinity;
  for (let tries = 0; tries < 2; tries++) {
    const start = cpuTime();
    let done = 0;
    for (; cpuTime() - start < SHORTEST_TRY || done === 0; done += repeats)
      await parseRepeatedly(parse, input, isValid, repeats);
    least = Math.min(least, (cpuTime() - start) / done);
  }
  return least / 1e6;
}

async function resultBytes(parse, input) {
  const before = heapUsed();
  const result = await parse(input);
  const bytes = heapUsed() - before;
  assert.ok(result.ok && input);
  return Math.max(bytes, 0);
}

/** One at a time, so that only one input is in the heap. */
async function series(sizes, measure) {
  const figures = [];
  for (const size of sizes) figures.push(await measure(size));
  return figures;
}

const groups = {
  async containers(make, counts) {
    const [type, inputOf, method = 'safeParse'] = make();
    const time = (input, count, isValid) => timeParse(type[method], input, isValid, Math.ceil(2e5 / count));
    const bad = inputOf(10, (index) => index + 0.5);
    await parseRepeatedly(type[method], bad, false, 20);
    const bytes = [];
    const valid = await series(counts, async (count) => {
      const input = inputOf(count, (index) => index);
      const ms = await time(input, count, true);
      bytes.push(await resultBytes(type[method], input));
      return ms;
    });
    const invalid = await series(counts, (count) =>
      time(
        inputOf(count, (index) => index + 0.5),
        count,
        false,
      ),
    );
    return { valid, bytes, invalid };
  },

  delegations([Class, key, add]) {
    const grow = (count) => {
      const instance = new Class();
      for (let item = 0; item < count; item++) add(instance, item);
      assert.throws(() => add(instance, 0.5), ValidationError);
      assert.equal(instance[key].length ?? instance[key].size, count);
    };
    grow(COUNTS[1]); // to warm up
    return { ms: COUNTS.map((count) => fastestOf(2, () => grow(count))) };
  },

  async unions(make) {
    const timesFor = (last, isValid) =>
      series(DEPTHS, (depth) => timeParse(make(depth).safeParse, cases.forked(depth, last), isValid, 20));
    // These warm up, with bad input too.
    await timesFor('one', false);
    await timesFor('1', true);
    return { valid: await timesFor('1', true), invalid: await timesFor('one', false) };
  },

  badInputs(make) {
    const [type, input] = make();
    let error;
    const ms = fastestOf(1, () =>
      assert.throws(
        () => type.parse(input),
        (thrown) => (error = thrown) instanceof ValidationError,
      ),
    );
    assert.equal(type.check(input), false);
    const { issues, message } = error;
    assert.ok(issues.length <= 101 && message.length < 20_000, 'The report is not bounded');
    assert.equal(message.split(CONTROL).length, issues.length, 'A line was forged');
    for (const issue of issues) assert.doesNotMatch(issue.message + issue.received, CONTROL);
    return { ms, issues: issues.length, code: issues.at(-1).code };
  },

  async dropped(make) {
    const batch = async (first) => {
      const watched = Array.from({ length: DROPPED }, (_, index) => new WeakRef(make(first + index)));
      // A WeakRef holds its target until the end of the turn, and V8 ages code out over several collections.
      for (let turn = 0; turn < 8; turn++) await setImmediate().then(heapUsed);
      return watched.filter((reference) => reference.deref()).length;
    };
    await batch(0);
    const before = heapUsed();
    const alive = await batch(DROPPED);
    return { alive, bytes: Math.max(heapUsed() - before, 0) / DROPPED };
  },
};

const [group, name, mode, count] = process.argv.slice(2);
configure({ compile: mode === 'compiled' });
// A bad input's time includes the linking of its type, so the refusals that every process sees first are another type's.
showBadInput(Dict({ id: Int }).parse, [{ id: 1 }], [{ id: 0.5 }, null]);
console.log(JSON.stringify(await groups[group](cases[group][name], count ? [Number(count)] : COUNTS)));
