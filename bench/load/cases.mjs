// What the load suite runs. Each case makes its own type and input, in a process of its own.
import {
  ArrayRef,
  CycleTuple,
  Dict,
  Email,
  Enum,
  HashRef,
  Int,
  Literal,
  MapRef,
  Optional,
  SetRef,
  Slurpy,
  Str,
  toType,
  Tuple,
  Union,
} from '@tt/core';
import {
  Bare,
  forkOfModels,
  Growing,
  Guarded,
  Link,
  Strict,
  useNewClass,
  Watched,
} from '../.tmp/load/models.mjs';

const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const nest = (depth, wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf);
const records = (count, id) => list(count, (index) => ({ id: id(index), name: 'a' }));

function keyed(count, item) {
  const object = {};
  for (let index = 0; index < count; index++) object[`key${index}`] = item(index);
  return object;
}

/** A type, and its input for a count and a maker of integers. The maker is swapped to make every item bad. */
export const containers = {
  '`ArrayRef(Int)`': () => [ArrayRef(Int), list],
  '`ArrayRef(Int)`, from text': () => [ArrayRef(Int), (count, id) => list(count, (index) => `${id(index)}`)],
  '`ArrayRef(Int.whereAsync(…))`': () => [
    ArrayRef(Int.whereAsync(async (item) => item >= 0)),
    list,
    'safeParseAsync',
  ],
  '`ArrayRef(Dict(…))`': () => [ArrayRef(Dict({ id: Int, name: Str })), records],
  '`HashRef(Int)`': () => [HashRef(Int), keyed],
  '`SetRef(Int)`': () => [SetRef(Int), (count, id) => new Set(list(count, id))],
  '`MapRef(Int, Int)`': () => [
    MapRef(Int, Int),
    (count, id) => list(count, id).reduce((map, item) => map.set(item, item), new Map()),
  ],
  '`Tuple(Int, Slurpy(…))`': () => [Tuple(Int, Slurpy(ArrayRef(Int))), list],
  '`CycleTuple(Int, Int)`': () => [CycleTuple(Int, Int), list],
  'a list of bare models': () => [ArrayRef(Bare), records],
  'a list of guarded models': () => [ArrayRef(Guarded), records],
};

/** A class, the attribute that grows, and one delegated call. */
export const delegations = {
  '`push` on `ArrayRef(Int)`': [Growing, 'plain', (self, item) => self.addPlain(item)],
  '`push` from text, optional, with limits': [Growing, 'limited', (self, item) => self.addText(`${item}`)],
  '`push` with a `where`, nullable': [Growing, 'tested', (self, item) => self.addTested(item)],
  '`push` with a rule and a trigger': [Watched, 'items', (self, item) => self.push(item)],
  '`add` on `SetRef(Int)`': [Growing, 'unique', (self, item) => self.add(item)],
  '`set` on `MapRef(Int, Int)`': [Growing, 'keyed', (self, item) => self.set(item, item)],
};

// Both members walk all of `next` before their last key tells them apart, so a naive union doubles at each level.
const fork = (next) => Union(Dict({ next, left: Int }), Dict({ next, right: Int }));

/** A union for a depth. */
export const unions = {
  'a recursive union'() {
    const Fork = fork(Optional(() => Fork));
    return Fork;
  },
  'a union of unions': (depth) => nest(depth, fork, Literal(undefined)),
  'unions of models': (depth) => nest(depth, forkOfModels, Optional(Int)),
};

export const forked = (depth, last) =>
  nest(depth - 1, (next) => ({ next, right: 1 }), { next: undefined, right: last });

function json() {
  const Json = Union(
    Int,
    Str,
    ArrayRef(() => Json),
    HashRef(() => Json),
  );
  return Json;
}

function numbers() {
  const Numbers = Union(
    Int,
    ArrayRef(() => Numbers),
  );
  return Numbers;
}

function cycle() {
  const value = {};
  return Object.assign(value, { next: value, again: value });
}

const deep = () => JSON.parse(`${'{"next":'.repeat(1e5)}{}${'}'.repeat(1e5)}`);
const long = (character) => Buffer.alloc(50e6, character).toString('latin1');
const crowded = () => Object.assign(keyed(1e6, Number), { id: 1 });
const FORGED = 'x\nid: is fine\r\u2028\u0085\x1b[2K';

/** A type, and an input that it must refuse. */
export const badInputs = {
  'nesting 100,000 deep, a union': () => [json(), deep()],
  'nesting 100,000 deep, a model': () => [toType(Link), deep()],
  'a cycle, a union': () => [json(), cycle()],
  'a cycle, a model': () => [toType(Link), cycle()],
  'a 50 MB string, `Int`': () => [Int, long('1')],
  'a 50 MB string, `Enum`': () => [Enum('a', 'b'), long('A')],
  'a 50 MB string, `Email`': () => [Email, long('a')],
  'a 50 MB string, a recursive list': () => [numbers(), long(' ')],
  'a 50 MB key, `Dict`': () => [Dict({ id: Optional(Int) }), { [long('k')]: 1 }],
  'a 50 MB buffer, a strict model': () => [toType(Strict), Buffer.alloc(50e6)],
  'a sparse array of 4 billion': () => [ArrayRef(Optional(Int)), Object.assign([1], { length: 2 ** 32 - 1 })],
  'a sparse array, a list of models': () => [ArrayRef(Guarded), new Array(2 ** 32 - 1)],
  'a million unknown keys, `Dict`': () => [Dict({ id: Int }), crowded()],
  'a million unknown keys, a strict model': () => [toType(Strict), crowded()],
  'control characters, `Dict`': () => [Dict({ id: Int }), { id: FORGED, [FORGED]: 1 }],
  'control characters, `HashRef`': () => [HashRef(Enum('a')), { [FORGED]: FORGED }],
  'control characters, a strict model': () => [toType(Strict), { id: FORGED, [FORGED]: 1 }],
};

/** Makes something, uses it, and gives it back to be watched. */
export const dropped = {
  types(index) {
    const type = Dict({
      [`key${index}`]: Enum(`kind${index}`),
      items: ArrayRef(Int.where((item) => item <= index)),
    });
    type.parse({ [`key${index}`]: `kind${index}`, items: ['0'] });
    type.validate({});
    return type;
  },
  classes: useNewClass,
};
