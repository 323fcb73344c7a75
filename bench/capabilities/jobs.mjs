// What is measured. A job prepares its input and gives back the work to time, whose result is verified.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import readline from 'node:readline';
import {
  Async,
  Countable,
  Dequeueable,
  Eachable,
  Enqueueable,
  Greppable,
  Joinable,
  lines,
  Mappable,
  Reversible,
  Sortable,
} from '@tt/capabilities';

const isWanted = (line) => line.includes('ERROR');
const summary = (kept) => `${kept.length} lines of ${kept.reduce((sum, line) => sum + line.length, 0)}`;

/** The `line` event is the quickest way to use readline; its async iterator is slower. */
function eachByReadline(file, visit) {
  const reader = readline.createInterface({ input: fs.createReadStream(file), crlfDelay: Infinity });
  return new Promise((resolve) => reader.on('line', visit).on('close', resolve));
}

const Lines = Eachable.and(Countable).and(Greppable);

/** A timed process has first seen bad input: here, a value that has none of the capabilities. */
export function refuseBadInput() {
  for (const type of [
    Lines,
    Async(Lines),
    Dequeueable,
    Enqueueable,
    Joinable,
    Mappable,
    Reversible,
    Sortable,
  ])
    assert.equal(type.safeParse(7).ok, false);
}

const readers = {
  tt: (file) => Lines.parse(lines(file)),
  async: (file) => Async(Lines).parse(lines(file)),
  readline: (file) => ({
    each: (visit) => eachByReadline(file, visit),
    async count() {
      let count = 0;
      await eachByReadline(file, () => count++);
      return count;
    },
    async grep(test) {
      const kept = [];
      await eachByReadline(file, (line) => test(line) && kept.push(line));
      return kept;
    },
  }),
};

export function file({ path, method, reader }) {
  const source = readers[reader](path);
  return {
    async each() {
      let characters = 0;
      await source.each((line) => {
        characters += line.length;
      });
      return characters;
    },
    count: () => source.count(),
    grep: async () => summary(await source.grep(isWanted)),
  }[method];
}

export function queue({ size, way }) {
  const array = Array.from({ length: size }, (_, index) => index);
  const it = way === 'shift' ? { dequeue: () => array.shift() } : Enqueueable.and(Dequeueable).parse(array);
  return async () => {
    let next = 0;
    for (let item; (item = it.dequeue()) !== undefined; next++) {
      if (item !== next) throw new Error(`item ${item} came in place of ${next}`);
      if (way === 'awaiting') await null;
    }
    return `${next} taken, ${array.length} left`;
  };
}

const double = (n) => n * 2;
const isRare = (n) => n % 7 === 0;
let total = 0;
const add = (n) => {
  total = (total + n) | 0;
};
const arrayWork = {
  map: [(array) => array.map(double), (it) => it.map(double)],
  grep: [(array) => array.filter(isRare), (it) => it.grep(isRare)],
  each: [(array) => (array.forEach(add), total), (it) => (it.each(add), total)],
  sort: [(array) => array.toSorted((a, b) => a - b), (it) => it.sort()],
  reverse: [(array) => array.toReversed(), (it) => it.reverse()],
  join: [(array) => array.join(), (it) => it.join()],
};

export const arrayMethods = Object.keys(arrayWork);

/** The input of the array jobs: whole numbers in no order. */
function numbers(size) {
  return Array.from({ length: size }, (_, index) => (index * 7919 + 13) % 1_000_003);
}

export function array({ size, rounds, method, wrapped }) {
  const items = numbers(size);
  const All = Mappable.and(Greppable).and(Eachable).and(Sortable).and(Reversible).and(Joinable);
  const subject = wrapped ? All.parse(items) : items;
  const once = arrayWork[method][wrapped ? 1 : 0];
  const work = () => {
    let result;
    for (let round = 0; round < rounds; round++) {
      total = 0;
      result = once(subject);
    }
    return result;
  };
  work();
  return work;
}

/** What the built-in method gives. */
export function arrayResult(method, size) {
  total = 0;
  return arrayWork[method][0](numbers(size));
}
