// What an entry must get right before it is timed.
import assert from 'node:assert/strict';
import { copy, spoilt } from './inputs.mjs';

function refusesFaults(work, shape, input) {
  for (const value of spoilt(shape, input)) assert.throws(() => work(value), `took ${JSON.stringify(value)}`);
}

/** A type guard that allows unknown keys. */
export function checks(work, inputs, shape) {
  for (const input of inputs) assert.equal(work(input), true);
  assert.equal(work({ ...inputs[0], unknown: 1 }), true);
  for (const value of [null, 'text', ...spoilt(shape, inputs[0])]) {
    assert.equal(work(value), false, `took ${JSON.stringify(value)}`);
  }
}

/** A parser that drops unknown keys, leaves its input alone, and throws for a bad value. */
export const parses =
  (expected = copy) =>
  (work, inputs, shape) => {
    for (const input of inputs) {
      const before = copy(input);
      assert.deepEqual(copy(work(input)), expected(before));
      assert.deepEqual(input, before);
    }
    assert.deepEqual(copy(work({ ...inputs[0], unknown: 1 })), expected(inputs[0]));
    refusesFaults(work, shape, inputs[0]);
  };

const withUnknownKeys = (reading) => ({ ...reading, unknown: 1, sensor: { ...reading.sensor, unknown: 1 } });

export function parsesSafely(work, inputs, shape) {
  parses()(work, inputs, shape);
  assert.deepEqual(copy(work(withUnknownKeys(inputs[0]))), inputs[0]);
}

export function parsesStrictly(work, inputs, shape) {
  for (const input of inputs) assert.deepEqual(copy(work(input)), input);
  refusesFaults(work, shape, inputs[0]);
}

/** Makes of a type guard what the jobs that assert ask for: a function that gives `true` or throws. */
export const asserting = (guard) => (value) => {
  if (guard(value)) return true;
  throw new TypeError('The value is not valid');
};

export function assertsStrictly(work, inputs, shape) {
  for (const input of inputs) assert.equal(work(input), true);
  refusesFaults(work, shape, inputs[0]);
}

export function assertsLoosely(work, inputs, shape) {
  assertsStrictly(work, [...inputs, withUnknownKeys(inputs[0])], shape);
}

export function builds(work, inputs, shape) {
  parses()(work, inputs, shape);
  const { constructor, customer, lines } = work(inputs[0]);
  const classes = [constructor, customer.constructor, lines[2].constructor];
  assert.deepEqual(
    classes.map(({ name }) => name),
    ['Order', 'Customer', 'Line'],
  );
}

/** An encoder that gives plain data, which shares nothing with the value. */
export function encodes(work, inputs) {
  for (const input of inputs) {
    const value = work.prepare?.(input) ?? input;
    const data = work(value);
    assert.deepEqual(data, input);
    assert.ok(data !== value && data.lines !== value.lines && data.lines[2] !== value.lines[2]);
  }
}

export function listsTwoMessages(work, inputs) {
  for (const input of inputs) {
    const messages = work(input);
    assert.equal(messages.length, 2);
    for (const message of messages) assert.match(message, /\w+ \w+/);
  }
}

export function guardsCall(work, inputs, shape) {
  for (const [count, label, urgent] of inputs) {
    assert.equal(work([count, label, urgent]), urgent ? count : label.length);
  }
  refusesFaults(work, shape, inputs[0]);
}
