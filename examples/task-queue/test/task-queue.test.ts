import { TaskQueue } from '../src/task-queue.js';

/** A task that notes each call, and throws for the first few. */
function task(log, name, failures = 0) {
  return () => {
    log.push(name);
    if (failures-- > 0) throw new Error(`${name} failed`);
  };
}

test('runs tasks in order, and one that throws goes to the back', () => {
  const [queue, log] = [new TaskQueue({}), []];
  queue.add(task(log, 'fetch', 1));
  queue.add(task(log, 'sweep'));
  expect(queue.run()).toEqual([]);
  expect(log).toEqual(['fetch', 'sweep', 'fetch']);
});

test('gives up on a task that keeps throwing, and reports it', () => {
  const log = [];
  const broken = task(log, 'broken', Infinity);
  expect(new TaskQueue({ tasks: [broken], attempts: 2 }).run()).toEqual([
    { task: broken, error: new Error('broken failed') },
  ]);
  expect(log).toEqual(['broken', 'broken']);
});

test('writes through to the array that it was given', () => {
  const [tasks, one] = [[], task([], 'one')];
  const queue = new TaskQueue({ tasks });
  queue.add(one);
  expect(tasks).toEqual([one]);
  queue.run();
  expect(tasks).toEqual([]);
});

test('each queue starts with an array of its own', () => {
  new TaskQueue({}).add(task([], 'one'));
  expect(new TaskQueue({}).next()).toBeUndefined();
});

test("takes a queue of the caller's own as it is, and refuses what is no queue", () => {
  const tasks = { enqueue() {}, dequeue() {} };
  expect(new TaskQueue({ tasks }).tasks).toBe(tasks);
  expect(() => new TaskQueue({ tasks: 3 })).toThrow('TaskQueue.tasks: expected Enqueueable');
});
