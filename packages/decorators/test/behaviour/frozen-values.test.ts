import { Any, ArrayRef, Bytes, DateRef, Dict, Int, MapRef, Optional, SetRef, Str } from '@tt/core';
import { assign, copyWith, has, model, Model, revalidate, toPlain } from '@tt/decorators';
import { issuesFrom } from './outcomes.js';

@model
class Owner extends Model<Owner> {
  @has(Str) name!: string;
}

@model({ frozen: 'deep' })
class Album extends Model<Album> {
  @has(ArrayRef(Dict({ marks: ArrayRef(Int) }))) tracks = [{ marks: [1] }];
  @has(SetRef(Str), { coerce: true, default: () => new Set(['a']), handles: ['add'] }) tags!: Set<string>;
  @has(MapRef(Str, ArrayRef(Int))) plays = new Map([['a', [1]]]);
  @has(ArrayRef(Int), { lazy: true, default: () => [1] }) late!: number[];
  @has(ArrayRef(Int), { frozen: false }) scratch: number[] = [];
  @has(Optional(ArrayRef(Int))) built?: number[];
  @has(Optional(Owner)) owner?: Owner;
  @has(Optional(DateRef)) at?: Date;
  @has(Optional(Bytes)) cover?: Uint8Array;
  @has(Optional(Any), { weakRef: true }) parent?: object;
  @has(Optional(Any)) extra?: unknown;

  BUILD() {
    this.built = [1];
  }
}

const triggered: unknown[] = [];

@model({ is: 'bare' })
class Basket extends Model<Basket> {
  @has(ArrayRef(Int, 0, 3), { frozen: true, handles: ['push', 'sort'] }) items: number[] = [];
  @has(ArrayRef(Int), { frozen: true, trigger: (_, value) => triggered.push(value) }) accessor marks = [0];
}

describe("frozen: 'deep'", () => {
  test.each([
    ['an attribute', (album) => (album.tracks = [])],
    ['an array', (album) => album.tracks.push({ marks: [] })],
    ['an object in an array', (album) => (album.tracks[0].marks = [])],
    ['an array in that object', (album) => (album.tracks[0].marks[0] = 2)],
    ['a Set, by add', (album) => album.tags.add('b')],
    ['a Set, by delete', (album) => album.tags.delete('a')],
    ['a Set, by clear', (album) => album.tags.clear()],
    ['a Set, by a delegated method', (album) => album.add('b')],
    ['a Map, by set', (album) => album.plays.set('b', [])],
    ['a Map, by delete', (album) => album.plays.delete('a')],
    ['a Map, by clear', (album) => album.plays.clear()],
    ['an array in a Map', (album) => album.plays.get('a').pop()],
    ['a lazy value', (album) => album.late.push(2)],
    ['what BUILD assigned', (album) => album.built.push(2)],
  ])('refuses a change to %s', (_, change) => {
    for (const album of [new Album(), copyWith(new Album(), { tracks: [{ marks: [1] }] })]) {
      expect(() => change(album)).toThrow(TypeError);
      expect(toPlain(album)).toEqual(toPlain(new Album()));
    }
  });

  test('copies what it is given, and leaves that unfrozen', () => {
    const given = {
      tracks: [{ marks: [1] }],
      tags: new Set(['a']),
      at: new Date(5),
      cover: Buffer.from([1]),
    };
    const album = Album.parse(given);
    given.tracks[0].marks.push(2);
    given.tags.add('b');
    given.at.setTime(6);
    given.cover[0] = 2;
    expect([album.tracks, [...album.tags]]).toEqual([[{ marks: [1] }], ['a']]);
    expect([album.at.getTime(), album.cover[0], Buffer.isBuffer(album.cover)]).toEqual([5, 1, true]);
  });

  test('the values still pass their types, and compare and clone as ordinary ones', () => {
    const album = Album.parse({ tags: ['x'] });
    expect(revalidate(album)).toEqual([]);
    expect(album.tags).toEqual(new Set(['x']));
    expect([...structuredClone(album.plays).set('b', [2]).keys()]).toEqual(['a', 'b']);
    expect(toPlain(album).tags.add('y').size).toBe(2);
  });

  test('keeps an instance of another class, a weak value, and an attribute that opts out', () => {
    const [owner, parent, extra] = [new Owner({ name: 'Ada' }), {}, new (class extends Array {})()];
    const album = new Album({ owner, parent, extra });
    expect([album.owner === owner, album.parent === parent, album.extra === extra]).toEqual([
      true,
      true,
      true,
    ]);
    expect([owner, parent, extra, album.scratch].filter(Object.isFrozen)).toEqual([]);
  });

  test('keeps cycles, missing prototypes and a key named __proto__, and reads a getter once', () => {
    let reads = 0;
    const extra = JSON.parse('{"__proto__":{"a":1}}');
    Object.assign(extra, { self: extra, bare: Object.create(null) });
    Object.defineProperty(extra, 'count', { get: () => ++reads, enumerable: true });
    const copy = new Album({ extra }).extra;
    expect([copy.self === copy, Object.getPrototypeOf(copy.bare), copy.a]).toEqual([true, null, undefined]);
    expect([Object.keys(copy), copy.count, copy.count]).toEqual([
      ['__proto__', 'self', 'bare', 'count'],
      1,
      1,
    ]);
  });

  test('takes a value of any depth, and a sparse array of any length', () => {
    let extra = Object.assign([1], { length: 2 ** 32 - 1 });
    for (let depth = 0; depth < 20_000; depth++) extra = [extra];
    let copy = new Album({ extra }).extra;
    while (copy.length === 1) copy = copy[0];
    expect([copy.length, copy[0], Object.isFrozen(copy)]).toEqual([2 ** 32 - 1, 1, true]);
  });

  test('a copy shares the values that it does not change', () => {
    const album = new Album();
    expect(copyWith(album, { tags: ['b'] }).tracks).toBe(album.tracks);
  });
});

describe('frozen: true on an attribute', () => {
  test('can be written, and each value is a frozen copy', () => {
    const basket = new Basket();
    const items = [1];
    basket.items = items;
    assign(basket, { marks: items });
    items.push(2);
    expect([basket.items, basket.marks]).toEqual([[1], [1]]);
    expect(() => basket.items.push(3)).toThrow(TypeError);
    expect(() => basket.marks.push(3)).toThrow(TypeError);
    expect(triggered.at(-1)).toBe(basket.marks);
  });

  test('a delegated method replaces the value', () => {
    const basket = new Basket({ items: [2] });
    const before = basket.items;
    expect(basket.push(1)).toBe(2);
    expect(basket.sort()).toBe(basket.items);
    expect([before, basket.items, Object.isFrozen(basket.items)]).toEqual([[2], [1, 2], true]);
    expect(issuesFrom(() => basket.push(3, 4))).toEqual(['items:too_big']);
    expect(basket.items).toEqual([1, 2]);
  });
});
