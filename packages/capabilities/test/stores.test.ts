import {
  Async,
  Countable,
  Dequeueable,
  Enqueueable,
  Greppable,
  Peekable,
  Poppable,
  Pushable,
} from '@tt/capabilities';
import { Int } from '@tt/core';
import fc from 'fast-check';

const Queue = Enqueueable.and(Dequeueable).and(Peekable).and(Countable);
const Stack = Pushable.and(Poppable).and(Peekable).and(Countable);
const upTo = (length) => Array.from({ length }, (_, index) => index);

test('a queue and a stack write through to an array or an array-like', () => {
  const steps = fc.array(fc.option(fc.integer(), { nil: undefined }));
  const property = fc.property(steps, fc.boolean(), fc.boolean(), (items, isStack, isArray) => {
    const [model, list] = [[], isArray ? [] : { length: 0 }];
    const it = (isStack ? Stack : Queue).parse(list);
    const [add, take] = isStack ? [it.push, it.pop] : [it.enqueue, it.dequeue];
    for (const item of items) {
      if (item === undefined) expect(take()).toBe(isStack ? model.pop() : model.shift());
      else add((model[model.length] = item));
      expect([it.peek(), it.count()]).toEqual([model.at(isStack ? -1 : 0), model.length]);
      expect(list).toEqual(isArray ? model : { ...model, length: model.length });
    }
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});

test('what the owner adds to the array is in the queue', () => {
  const array = [];
  const queue = Queue.parse(array);
  array.push('late');
  expect(queue.dequeue()).toBe('late');
});

test('any other collection is copied, and stays as it is', () => {
  const linked = { length: 1, [Symbol.iterator]: () => [1].values() };
  for (const source of [new Set([1]), Uint8Array.of(1), Object.freeze([1]), linked]) {
    const queue = Queue.parse(source);
    queue.enqueue(300);
    expect([queue.dequeue(), queue.dequeue(), queue.dequeue()]).toEqual([1, 300, undefined]);
    expect([...source]).toEqual([1]);
  }
});

test('a function is called with the item to add, and with nothing to take', () => {
  const store = jest.fn(() => 'taken');
  const queue = Enqueueable.and(Dequeueable).parse(store);
  expect([queue.enqueue('a'), queue.dequeue()]).toEqual([undefined, 'taken']);
  expect(store.mock.calls).toEqual([['a'], []]);
});

test('a function is refused where looking would take its items', () => {
  expect(Dequeueable.and(Countable).safeParse(() => undefined).ok).toBe(false);
});

describe("a user's own queue", () => {
  class Jobs {
    #items = [];
    enqueue(item) {
      this.#items.push(item);
    }
    dequeue() {
      return this.#items.shift();
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }

  test('gets the writes when it is wrapped for a method that it lacks', () => {
    const jobs = new Jobs();
    const queue = Enqueueable.and(Greppable).parse(jobs);
    queue.enqueue(1);
    expect([queue.grep(Boolean), jobs.dequeue()]).toEqual([[1], 1]);
  });

  test('is refused, not copied, when it has only some of the methods of a queue', () => {
    expect(Queue.safeParse(new Jobs()).ok).toBe(false);
  });
});

describe('a long array', () => {
  const LENGTH = 50_000;
  const take = (queue, count) => upTo(count).map(() => queue.dequeue());
  afterEach(() => jest.useRealTimers());

  test('shows a few dequeues at once', () => {
    const array = upTo(LENGTH);
    expect(take(Queue.parse(array), 8)).toEqual(upTo(8));
    expect([array[0], array.length]).toEqual([8, LENGTH - 8]);
  });

  test('shows a burst of dequeues through every wrapper at once, and itself a moment later', () => {
    jest.useFakeTimers();
    const array = upTo(LENGTH);
    take(Queue.parse(array), 100);
    const other = Queue.parse(array);
    expect([other.peek(), other.count(), other.dequeue()]).toEqual([100, LENGTH - 100, 100]);
    jest.runAllTimers();
    expect([array[0], array.length]).toEqual([101, LENGTH - 101]);
    take(other, 100);
    expect(Greppable.parse(array).grep((item) => item < 203)).toEqual([201, 202]);
  });

  test.each([
    ['an array', () => upTo(LENGTH)],
    ['an array-like', () => ({ ...upTo(LENGTH), length: LENGTH })],
  ])('is drained in order by a loop that watches the length of %s', (_name, make) => {
    const [list, taken] = [make(), []];
    while (list.length > 0) taken.push(Dequeueable.parse(list).dequeue());
    expect(taken.join()).toBe(upTo(LENGTH).join());
    expect(Object.keys(list).filter((key) => key !== 'length')).toEqual([]);
  });

  test('loses and repeats nothing when its owner changes it during a burst', () => {
    const array = upTo(LENGTH);
    const queue = Queue.parse(array);
    take(queue, 100);
    array.unshift('urgent');
    array.push('last');
    expect(take(queue, LENGTH - 98).join()).toBe(['urgent', ...upTo(LENGTH).slice(100), 'last'].join());
    expect(array).toEqual([]);
  });
});

describe('an async queue', () => {
  test('keeps the order of calls that were not awaited, though their checks take different times', async () => {
    const Slow = Int.whereAsync((wait) => new Promise((resolve) => setTimeout(resolve, wait, wait < 20)));
    const array = [];
    const queue = Async(Enqueueable(Slow).and(Dequeueable)).parse(array);
    const calls = [queue.enqueue(10), queue.enqueue(20), queue.enqueue(1), queue.dequeue()];
    const results = await Promise.allSettled(calls);
    expect(results.map((each) => each.value ?? each.status)).toEqual([
      'fulfilled',
      'rejected',
      'fulfilled',
      10,
    ]);
    expect(array).toEqual([1]);
  });

  test('can be written to from a callback that goes through it', async () => {
    const array = [1, 2];
    const queue = Async(Enqueueable.and(Greppable)).parse(array);
    await queue.grep((item) => queue.enqueue(item * 10));
    expect(array).toEqual([1, 2, 10, 20]);
  });
});
