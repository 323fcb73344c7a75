// Each case has branches for tt, a `switch` that makes the same checks, and one that trusts its input.
import { ArrayRef, Bool, Dict, Literal, Null, Num, Str } from '@tt/core';
import { Deposit, Fee, Interest, Withdrawal } from '../.tmp/match-models.mjs';

function refuse() {
  throw new TypeError('No case matches');
}

const keyCount = (object) => Object.keys(object).length;

const isNum = Number.isFinite;

const objects = {
  branches: [
    [Dict({ kind: Literal('circle'), radius: Num }), (shape) => Math.PI * shape.radius * shape.radius],
    [Dict({ kind: Literal('square'), side: Num }), (shape) => shape.side * shape.side],
    [Dict({ kind: Literal('rect'), width: Num, height: Num }), (shape) => shape.width * shape.height],
    [Dict({ kind: Literal('triangle'), base: Num, height: Num }), (shape) => (shape.base * shape.height) / 2],
    [Dict({ kind: Literal('label'), text: Str }), (shape) => shape.text.length],
    [Dict({ kind: Literal('point') }), () => 0],
  ],
  checking(shape) {
    switch (shape?.kind) {
      case 'circle':
        return isNum(shape.radius) && keyCount(shape) === 2
          ? Math.PI * shape.radius * shape.radius
          : refuse();
      case 'square':
        return isNum(shape.side) && keyCount(shape) === 2 ? shape.side * shape.side : refuse();
      case 'rect':
        return isNum(shape.width) && isNum(shape.height) && keyCount(shape) === 3
          ? shape.width * shape.height
          : refuse();
      case 'triangle':
        return isNum(shape.base) && isNum(shape.height) && keyCount(shape) === 3
          ? (shape.base * shape.height) / 2
          : refuse();
      case 'label':
        return typeof shape.text === 'string' && keyCount(shape) === 2 ? shape.text.length : refuse();
      case 'point':
        return keyCount(shape) === 1 ? 0 : refuse();
      default:
        return refuse();
    }
  },
  trusting(shape) {
    switch (shape.kind) {
      case 'circle':
        return Math.PI * shape.radius * shape.radius;
      case 'square':
        return shape.side * shape.side;
      case 'rect':
        return shape.width * shape.height;
      case 'triangle':
        return (shape.base * shape.height) / 2;
      case 'label':
        return shape.text.length;
      case 'point':
        return 0;
      default:
        return refuse();
    }
  },
  // Parsed from JSON, as a message would be.
  makers: [
    (n) => ({ kind: 'circle', radius: n }),
    (n) => ({ kind: 'square', side: n }),
    (n) => ({ kind: 'rect', width: n, height: n + 1 }),
    (n) => ({ kind: 'triangle', base: n, height: n + 2 }),
    (n) => ({ kind: 'label', text: `label ${n}` }),
    () => ({ kind: 'point' }),
  ].map((make) => (n) => JSON.parse(JSON.stringify(make(n)))),
  unmatched: [null, 'circle', { kind: 'oval' }, { kind: 'square', side: '2' }, { kind: 'point', x: 1 }],
};

const models = {
  branches: [
    [Deposit, (entry) => entry.amount],
    [Withdrawal, (entry) => -entry.amount],
    [Interest, (entry) => entry.rate * 100],
    [Fee, (entry) => entry.cents / -100],
  ],
  checking(entry) {
    switch (entry?.kind) {
      case 'deposit':
        return entry instanceof Deposit ? entry.amount : refuse();
      case 'withdrawal':
        return entry instanceof Withdrawal ? -entry.amount : refuse();
      case 'interest':
        return entry instanceof Interest ? entry.rate * 100 : refuse();
      case 'fee':
        return entry instanceof Fee ? entry.cents / -100 : refuse();
      default:
        return refuse();
    }
  },
  trusting(entry) {
    switch (entry.kind) {
      case 'deposit':
        return entry.amount;
      case 'withdrawal':
        return -entry.amount;
      case 'interest':
        return entry.rate * 100;
      case 'fee':
        return entry.cents / -100;
      default:
        return refuse();
    }
  },
  makers: [
    (amount) => new Deposit({ amount }),
    (amount) => new Withdrawal({ amount }),
    (rate) => new Interest({ rate }),
    (cents) => new Fee({ cents }),
  ],
  unmatched: [null, { kind: 'fee', cents: 1 }, new Date()],
};

const sorts = {
  branches: [
    [Str, (text) => text.length],
    [Num, (n) => n + 1],
    [Bool, (flag) => +flag],
    [Null, () => 0],
    [ArrayRef, (list) => list.length],
  ],
  checking(value) {
    switch (typeof value) {
      case 'string':
        return value.length;
      case 'number':
        return isNum(value) ? value + 1 : refuse();
      case 'boolean':
        return +value;
      default:
        return value === null ? 0 : Array.isArray(value) ? value.length : refuse();
    }
  },
  makers: [(n) => `text ${n}`, (n) => n, (n) => n % 2 === 0, () => null, (n) => [n]],
  unmatched: [undefined, NaN, {}],
};

const words = {
  branches: [
    [Literal('draft'), () => 1],
    [Literal('open'), () => 2],
    [Literal('paid'), () => 3],
    [Literal('sent'), () => 4],
    [Literal('lost'), () => 5],
    [Literal('closed'), () => 6],
  ],
  checking(status) {
    switch (status) {
      case 'draft':
        return 1;
      case 'open':
        return 2;
      case 'paid':
        return 3;
      case 'sent':
        return 4;
      case 'lost':
        return 5;
      case 'closed':
        return 6;
      default:
        return refuse();
    }
  },
  makers: ['draft', 'open', 'paid', 'sent', 'lost', 'closed'].map((word) => () => word),
  unmatched: ['OPEN', 1, null],
};

export const cases = {
  'six tagged objects': objects,
  'four tagged models': models,
  'five sorts of value': sorts,
  'six words': words,
};
