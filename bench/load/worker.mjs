// Runs one case of the load suite: node --expose-gc worker.mjs <group> <case> <compiled | interpreted>
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { configure, ValidationError } from '@tt/core';
import { fastestOf } from '../harness/time.mjs';
import * as cases from './cases.mjs';
import { COUNTS, DEPTHS, DROPPED } from './scales.mjs';

const CONTROL = /[\p{Cc}\u2028\u2029]/u;

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Milliseconds for a parse with the right verdict. Short ones are repeated, to outlast the timer's grain. */
function timeParse(type, input, isValid, repeats) {
  const parseAll = () => {
    for (let count = 0; count < repeats; count++) assert.equal(type.safeParse(input).ok, isValid);
  };
  return fastestOf(2, parseAll) / repeats;
}

function resultBytes(type, input) {
  const before = heapUsed();
  const result = type.safeParse(input);
  const bytes = heapUsed() - before;
  assert.ok(result.ok && input);
  return Math.max(bytes, 0);
}

const groups = {
  containers(make) {
    const [type, inputOf] = make();
    const timesFor = (id, isValid) =>
      COUNTS.map((count) => timeParse(type, inputOf(count, id), isValid, Math.ceil(2e5 / count)));
    const valid = timesFor((index) => index, true);
    const bytes = COUNTS.map((count) =>
      resultBytes(
        type,
        inputOf(count, (index) => index),
      ),
    );
    return { valid, bytes, invalid: timesFor((index) => index + 0.5, false) };
  },

  unions(make) {
    const timesFor = (last, isValid) =>
      DEPTHS.map((depth) => timeParse(make(depth), cases.forked(depth, last), isValid, 5));
    return { valid: timesFor('1', true), invalid: timesFor('one', false) };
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

const [group, name, mode] = process.argv.slice(2);
configure({ compile: mode === 'compiled' });
console.log(JSON.stringify(await groups[group](cases[group][name])));
