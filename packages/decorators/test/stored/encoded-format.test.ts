// Users keep encoded data, so every release must read the fixture beside this file. Never change it: a new form gets a
// new fixture.
import fs from 'node:fs';
import path from 'node:path';
import { Uri } from '@tt/coerce';
import * as tt from '@tt/core';
import { computed, has, model, Model } from '@tt/decorators';

const Seconds = tt.Codec(tt.Int, tt.Str, {
  decode: (text) => parseInt(text),
  encode: (seconds) => `${seconds}s`,
});

@model
class Part extends Model<Part> {
  @has(tt.Int) size!: number;
}

@model
class Gear extends Part {
  @has(tt.Int) teeth!: number;
}

@model({ keys: 'snake_case', strict: true })
class Everything extends Model<Everything> {
  @has(tt.Str) displayName!: string;
  @has(tt.Int, { initArg: 'ref' }) id!: number;
  @has(tt.DateRef, { initArg: null }) createdAt = new Date();
  @has(tt.Password, { hidden: true }) secret!: string;
  @has(tt.Optional(tt.Str)) unset?: string = 'a default';
  @has(tt.BigInteger) total!: bigint;
  @has(tt.Bytes) photo!: Uint8Array;
  @has(Uri) home!: URL;
  @has(tt.SetRef(tt.Str)) tags!: Set<string>;
  @has(tt.MapRef(tt.Str, tt.BigInteger)) byName!: Map<string, bigint>;
  @has(tt.MapRef(tt.DateRef, tt.Int)) byDay!: Map<Date, number>;
  @has(tt.ArrayRef(tt.Optional(tt.Int))) gaps!: unknown;
  @has(tt.Tuple(tt.Str, tt.Literal(3n), tt.Slurpy(tt.HashRef(tt.Bool)))) row!: unknown;
  @has(tt.Dict({ none: tt.Maybe(tt.Int), unset: tt.Maybe(tt.Int) })) details!: unknown;
  @has(tt.Any) anything!: unknown;
  @has(Seconds) timeout!: number;
  @has(tt.ArrayRef(tt.Union(Part, Gear))) parts!: Part[];

  @computed(tt.Int) get partCount() {
    return this.parts.length;
  }
}

const stored = JSON.parse(fs.readFileSync(path.join(__dirname, 'encoded-format-1.json'), 'utf8'));

test('data of format 1 is read', () => {
  const value = tt.decode(Everything, stored);
  expect({ ...value, secret: value.secret, home: value.home.href }).toStrictEqual({
    displayName: 'Zoë',
    id: 7,
    createdAt: new Date(1709208000123),
    secret: 'hunter2',
    total: -(2n ** 70n),
    photo: Uint8Array.of(0, 255, 254, 1),
    home: 'https://example.org/a?b=c',
    tags: new Set(['b', 'a']),
    byName: new Map().set('__proto__', 1n).set('x', 2n),
    byDay: new Map([[new Date(-62135596800000), 1]]),
    gaps: [1, undefined],
    row: ['a', 3n, 'key', true],
    details: { none: null, unset: undefined },
    anything: { a: [1, 'two', null] },
    timeout: 90,
    parts: [new Part({ size: 1 }), Gear.parse({ size: 2, teeth: 12 })],
  });
});

test('encode writes format 1', () => {
  const data = tt.encode(Everything, tt.decode(Everything, stored), { hidden: true });
  expect(JSON.stringify(data)).toBe(JSON.stringify(stored));
});
