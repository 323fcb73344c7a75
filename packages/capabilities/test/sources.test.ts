import fs from 'node:fs';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { Async, Capabilities, Greppable, lines } from '@tt/capabilities';
import { Str, ValidationError } from '@tt/core';
import { scratchFolder } from './scratch.js';

const { folder, write } = scratchFolder();
const items = () => ['b', 'c', 'a'];
const file = write('b\nc\na\n');
let handle;
beforeAll(async () => (handle = await fs.promises.open(file)));
afterAll(() => handle.close());

// What each capability must give for b, c, a. Where an item is added, its opposite is asked for too.
const uses = {
  Mappable: [(it) => it.map((item) => item + item), ['bb', 'cc', 'aa']],
  Greppable: [(it) => it.grep((item) => item !== 'c'), ['b', 'a']],
  Eachable: [
    async (it) => {
      const seen = [];
      await it.each((item) => seen.push(item));
      return seen;
    },
    ['b', 'c', 'a'],
  ],
  Sortable: [(it) => it.sort(), ['a', 'b', 'c']],
  Reversible: [(it) => it.reverse(), ['a', 'c', 'b']],
  Countable: [(it) => it.count(), 3],
  Joinable: [(it) => it.join(), 'b,c,a'],
  Enqueueable: [async (it) => (await it.enqueue('z'), drain(it, 'dequeue')), [...'bcaz'], 'Dequeueable'],
  Dequeueable: [(it) => drain(it, 'dequeue'), [...'bca']],
  Pushable: [async (it) => (await it.push('z'), drain(it, 'pop')), [...'zacb'], 'Poppable'],
  Poppable: [(it) => drain(it, 'pop'), [...'acb']],
  Peekable: [async (it) => [await it.peek(), await it.peek()], ['b', 'b']],
};

async function drain(it, method) {
  const taken = [];
  for (let item; (item = await it[method]()) !== undefined;) taken.push(item);
  return taken;
}

function storeFunction(name) {
  const list = items();
  return (...args) =>
    args.length > 0 ? list.push(args[0]) : /^P(ush|op)/.test(name) ? list.pop() : list.shift();
}

function* generate() {
  yield* items();
}
async function* generateLater() {
  yield* items();
}

const sources = {
  'an array': items,
  'a frozen array': () => Object.freeze(items()),
  'an array from another realm': () => vm.runInNewContext("['b', 'c', 'a']"),
  'an array-like': () => ({ ...items(), length: 3 }),
  'a Set': () => new Set(items()),
  'an iterable': () => ({ [Symbol.iterator]: generate }),
  'an iterator': () => items().values(),
  'a generator': generate,
  'a generator function': () => generate,
  'an object with map': () => ({ map: (change) => items().map(change) }),
  'an object with grep': () => ({ grep: (test) => items().filter(test) }),
  'an object with filter': () => ({ filter: (test) => items().filter(test) }),
  'an object with each': () => ({ each: (visit) => items().forEach(visit) }),
  'an object with forEach': () => ({ forEach: (visit) => items().forEach(visit) }),
  'an object with a lazy filter': () => ({
    *filter(test) {
      for (const item of items()) if (test(item)) yield item;
    },
  }),
  'another wrapper': () => Greppable.parse(items()),
  'a function': storeFunction,
  'a file: URL': () => pathToFileURL(file),
  'a file handle': () => handle,
  'lines(path)': () => lines(file),
  'lines(descriptor)': () => lines(handle.fd),
};

const asyncSources = {
  'an async iterable': () => ({ [Symbol.asyncIterator]: generateLater }),
  'an async generator': generateLater,
  'an async generator function': () => generateLater,
  'an async function': (name) => {
    const call = storeFunction(name);
    return async (...args) => call(...args);
  },
  'an object with an async forEach': () => ({ forEach: async (visit) => items().forEach(visit) }),
  'an async wrapper': () => Async(Greppable).parse(items()),
  'a Node stream': () => Readable.from(items()),
  'a web stream': () => Readable.toWeb(Readable.from(items())),
  'lines(stream)': () => lines(Readable.from([Buffer.from('b\nc'), Buffer.from('\na')])),
};

const neverSources = {
  'a string': () => 'bca',
  'a path': () => file,
  'a String object': () => new String('bca'),
  'a number': () => handle.fd,
  null: () => null,
  undefined: () => undefined,
  'a plain object': () => ({ a: 1 }),
  'an object with only a length': () => ({ length: 2 ** 40 }),
  'a class': () => class Thing {},
  'a promise': () => Promise.resolve(items()),
  'an https: URL': () => new URL('https://example.org/a.txt'),
  'a Date': () => new Date(0),
};

const forms = {
  plain: (type) => type,
  'with an item type': (type) => type(Str),
  async: (type) => Async(type),
  'async with an item type': (type) => Async(type(Str)),
};

describe.each(Object.keys(uses))('%s', (name) => {
  const [use, expected, opposite] = uses[name];
  describe.each(Object.keys(forms))('%s', (form) => {
    const one = (each) => forms[form](Capabilities.getType(each));
    const type = opposite ? one(name).and(one(opposite)) : one(name);
    const isAsync = form.startsWith('async');
    const all = Object.entries({ ...sources, ...asyncSources, ...neverSources });
    const works = ([source]) =>
      (source in sources || (isAsync && source in asyncSources)) &&
      !(name === 'Peekable' && /^an? (async )?function$/.test(source));

    test.each(all.filter(works))('works on %s', async (_source, make) => {
      const value = type.parse(make(name));
      expect(type.check(value)).toBe(true);
      expect(one(name).safeParse(make(name)).ok).toBe(true);
      const result = use(value);
      if (isAsync) expect(result).toBeInstanceOf(Promise);
      expect(JSON.stringify(await result)).toBe(JSON.stringify(expected));
    });

    test.each(all.filter((each) => !works(each)))('refuses %s', (_source, make) => {
      const value = make(name);
      expect(one(name).check(value)).toBe(false);
      expect(() => one(name).parse(value)).toThrow(ValidationError);
      expect(() => type.parse(value)).toThrow(ValidationError);
    });
  });
});

test('a refusal says what to do instead', () => {
  expect(() => Greppable.parse(folder)).toThrow('for a file, give lines(path)');
  expect(() => Greppable.parse(Readable.from([]))).toThrow('must be Async(…)');
  expect(() => Greppable.parse(new URL('https://example.org/'))).toThrow('only a file: URL');
  expect(() => Greppable.parse(Promise.resolve([]))).toThrow('await it first');
  expect(() => Greppable.parse(7)).toThrow('expected Greppable, got 7');
});

describe('a function that opens a source', () => {
  // Past a few calls it gives up, so that a reader that takes sources for items fails and does not hang.
  const opening = (open) => {
    let calls = 0;
    return () => (calls++ < 5 ? open() : undefined);
  };
  const readTwice = async (type, open) => {
    const source = type.parse(opening(open));
    return [await source.grep(() => true), await source.grep(() => true)];
  };
  const now = ['an iterator', 'a generator', 'lines(path)'];
  const later = ['an async generator', 'a Node stream', 'a web stream', 'lines(stream)'];

  test.each(now)('is called once for each read of %s', async (name) => {
    for (const type of [Greppable, Async(Greppable)])
      expect(await readTwice(type, sources[name])).toEqual([items(), items()]);
  });

  test.each(later)('needs Async for %s', async (name) => {
    expect(await readTwice(Async(Greppable), asyncSources[name])).toEqual([items(), items()]);
    await expect(readTwice(Greppable, asyncSources[name])).rejects.toThrow('use Async(…)');
  });

  test('is not one that gives arrays, which are items', () => {
    const rows = [['a'], ['b']];
    expect(Greppable.parse(() => rows.shift()).grep(() => true)).toEqual([['a'], ['b']]);
  });
});
