// Times one entry on one case: node worker.mjs <case> <entry> <rounds>
import assert from 'node:assert/strict';
import { configure, match, matcher } from '@tt/core';
import { showBadInput } from '../harness/method.mjs';
import { seeded } from '../harness/random.mjs';
import { timePerCall } from '../harness/time.mjs';
import { cases } from './cases.mjs';

const [chosen, entry, rounds] = process.argv.slice(2);
if (entry === 'interpreted') configure({ compile: false });

function workFor(given) {
  if (entry === 'match') return (value) => match(value, ...given.branches);
  if (entry === 'matcher' || entry === 'interpreted') return matcher(...given.branches);
  return given[entry] ?? given.checking;
}

// Every case runs before one is timed, since a program has several matchers, and they share some code.
const prepared = Object.entries(cases).map(([name, given]) => {
  const { pick, between } = seeded(1);
  const inputs = Array.from({ length: 1000 }, () => pick(given.makers)(between(1, 1000)));
  const work = workFor(given);
  showBadInput(work, inputs, given.unmatched);
  for (const input of inputs) assert.equal(work(input), given.checking(input));
  if (entry !== 'trusting') for (const value of given.unmatched) assert.throws(() => work(value), TypeError);
  return { name, work, inputs };
});
const { work, inputs } = prepared.find(({ name }) => name === chosen);
console.log(timePerCall(work, inputs, Number(rounds)));
