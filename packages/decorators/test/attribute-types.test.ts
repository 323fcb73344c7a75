// Attributes whose types come from elsewhere, and those whose values may go away.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { StrToArray } from '@tt/coerce';
import { Int, Optional, Ref, Str } from '@tt/core';
import { has, isSet, model, Model, revalidate, rule } from '@tt/decorators';
import { z } from 'zod';
import { issuesFrom, issuesIn } from './behaviour/outcomes.js';

@model
class Mixed extends Model<Mixed> {
  @has(z.string().min(2)) code!: string;
  @has({ check: (value) => value === 7 }) lucky!: number;
  @has(URL) home!: URL;
  @has(Number) size!: number;
  @has(StrToArray.by(',', Int), { coerce: true }) ids!: number[];
}

@model
class Leaf extends Model<Leaf> {
  @has(Ref, { weakRef: true }) parent?: object;
}

@model
class Contact extends Model<Contact> {
  @has(Optional(Str), { is: 'ro' }) email?: string;

  @rule()
  isReachable() {
    return this.email !== undefined;
  }
}

test('a Standard Schema, an object with check, a class and a converting type are all types', () => {
  const home = new URL('https://example.org/');
  const mixed = Mixed.parse({ code: 'ab', lucky: 7, home, size: 1.5, ids: '3,9' });
  expect([mixed.ids, mixed.home]).toEqual([[3, 9], home]);
  const bad = Mixed.safeParse({ code: 'a', lucky: 8, home: home.href, size: '1', ids: '3,x' });
  expect(issuesIn(bad).map((issue) => issue.split(/[.:]/)[0])).toEqual([
    'code',
    'lucky',
    'home',
    'size',
    'ids',
  ]);
  expect(issuesFrom(() => (mixed.code = 'a'))).toHaveLength(1);
});

test('a weakRef does not keep its value alive', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const kept = {};
  const [held, dropped] = [new Leaf({ parent: kept }), new Leaf({ parent: {} })];
  // A weak reference holds its value until the current job ends.
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(held.parent).toBe(kept);
  expect([dropped.parent, isSet(dropped, 'parent')]).toEqual([undefined, false]);
});

test('delete unsets an optional attribute unseen, and revalidate tells of it', () => {
  const contact = new Contact({ email: 'a@example.org' });
  delete contact.email;
  expect(revalidate(contact).map((issue) => issue.message)).toEqual(['does not satisfy isReachable']);
});
