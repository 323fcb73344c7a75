import { Any, ArrayRef, BigInteger, Bytes, DateRef, Dict, Int, MapRef, SetRef, Str, Union } from '@tt/core';
import { Guarded } from '../.tmp/load/models.mjs';

const list = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const record = (id) => ({ id, name: 'a' });

/** A type, and the maker of its value for a count of items. */
export const cases = {
  'a list of guarded models': [ArrayRef(Guarded), (count) => list(count, (id) => new Guarded(record(id)))],
  '`ArrayRef(Dict(…))`': [ArrayRef(Dict({ id: Int, name: Str })), (count) => list(count, record)],
  '`ArrayRef(Union(DateRef, Str))`': [
    ArrayRef(Union(DateRef, Str)),
    (count) => list(count, (index) => (index % 2 ? new Date(index) : 'never')),
  ],
  '`SetRef(BigInteger)`': [SetRef(BigInteger), (count) => new Set(list(count, BigInt))],
  '`MapRef(Str, Int)`': [
    MapRef(Str, Int),
    (count) => new Map(list(count, (index) => [`key${index}`, index])),
  ],
  '`MapRef(Int, Int)`': [MapRef(Int, Int), (count) => new Map(list(count, (index) => [index, index]))],
  '`Bytes`': [Bytes, (count) => Uint8Array.from(list(count, Number))],
  '`Any`': [Any, (count) => list(count, record)],
};
