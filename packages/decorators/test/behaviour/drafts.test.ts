import { ArrayRef, Int, NonEmptyStr, Optional, Str, toType } from '@tt/core';
import {
  assign,
  copyWith,
  create,
  has,
  isSet,
  model,
  Model,
  revalidate,
  rule,
  signatureFor,
  toPlain,
} from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const calls: unknown[] = [];
const problemsOf = (instance) => issuesIn({ issues: revalidate(instance) });
const filled = (Class, values) => Object.assign(new Class(), values);

@model
class Named extends Model<Named> {
  @has(NonEmptyStr, { trigger: (_, value) => calls.push(value) }) name!: string;
}

@model({ drafts: true })
class Stay extends Named {
  @has(Int, { is: 'ro' }) readonly id!: number;
  @has(Int, { coerce: true }) from = 0;
  @has(Int, { default: 10 }) accessor to!: number;
  @has(Optional(Str)) note?: string;
  @has(ArrayRef(Str), { default: () => [], handles: { tag: 'push' } }) tags!: string[];
  @has(Int, { default: (self) => self.to - self.from }) nights!: number;
  @has(Str, { lazy: true, default: (self) => self.name.toUpperCase() }) label!: string;
  @has(Optional(() => Stay)) next?: Stay;

  @rule({ uses: ['from', 'to'], path: 'to' })
  isOrdered() {
    return this.from <= this.to;
  }

  @rule({ uses: ['name', 'id'], path: 'id' })
  isNotReserved() {
    return this.name.trim() !== 'admin' || this.id === 1;
  }

  BUILD() {
    calls.push('BUILD');
  }
}

@model
class LongStay extends Stay {
  @has(Int) weeks!: number;
}

@model({ drafts: false })
class FinalStay extends Stay {}

@model
class Booking extends Model<Booking> {
  @has(Named) guest!: Named;
}

class Desk {
  @signatureFor([Stay])
  checkIn(stay) {
    return stay.name;
  }
}

describe('new with no argument', () => {
  test('gives a draft with its defaults, and runs no BUILD', () => {
    calls.length = 0;
    const draft = new Stay();
    expect([draft instanceof Stay, draft.from, draft.to, draft.tags, calls]).toEqual([true, 0, 10, [], []]);
    expect(toPlain(draft)).toEqual({ from: 0, to: 10, tags: [] });
    expect(Object.keys(draft)).not.toContain('name');
  });

  test('is the only way to a draft', () => {
    for (const build of [
      () => new Stay({}),
      () => new Stay(undefined),
      () => Stay.parse({}),
      () => create(Stay),
    ])
      expect(issuesFrom(build)).toEqual(['name:missing', 'id:missing']);
  });

  test('gives a draft of a subclass too, unless that opts out', () => {
    expect(problemsOf(new LongStay())).toEqual(['name:missing', 'id:missing', 'weeks:missing']);
    expect(issuesFrom(() => new FinalStay())).toEqual(['name:missing', 'id:missing']);
  });
});

describe('a write to a draft', () => {
  test('is coerced and checked, and calls the trigger', () => {
    const draft = new Stay();
    calls.length = 0;
    expect(issuesFrom(() => (draft.name = ''))).toEqual(['name:too_small']);
    expect(issuesFrom(() => (draft.to = 'x'))).toEqual(['to:type']);
    expect(issuesFrom(() => draft.tag(1))).toEqual(['tags.0:type']);
    Object.assign(draft, { from: '2', name: 'Ada' });
    expect([draft.from, calls]).toEqual([2, ['Ada']]);
  });

  test('puts the attribute among the keys, in declared order, unless it fails', () => {
    const draft = filled(Stay, { id: 2 });
    expect(issuesFrom(() => (draft.name = 'admin'))).toEqual(['id:custom']);
    expect(Object.keys(draft).slice(0, 2)).toEqual(['id', 'from']);
    draft.name = 'Ada';
    expect(Object.keys(draft).slice(0, 2)).toEqual(['name', 'id']);
  });

  test('fills a read-only attribute once, and only in a draft', () => {
    const draft = new Stay();
    expect(issuesFrom(() => (draft.id = 'x'))).toEqual(['id:type']);
    draft.id = 1;
    expect(() => (draft.id = 2)).toThrow('Stay.id is read-only');
    expect(() => (new Stay({ name: 'Ada', id: 1 }).id = 2)).toThrow('Stay.id is read-only');
  });

  test('of undefined leaves a required attribute unfilled, and cannot unset it later', () => {
    const draft = filled(Stay, { name: undefined, from: undefined });
    expect([isSet(draft, 'name'), draft.from]).toEqual([false, 0]);
    draft.name = 'Ada';
    expect(issuesFrom(() => (draft.name = undefined))).toEqual(['name:missing']);
  });

  test('of a refused null unsets the attribute, but only until another value has been written', () => {
    const draft = filled(Stay, { name: null, id: null, to: null, note: null });
    expect(problemsOf(draft)).toEqual(['name:missing', 'id:missing', 'to:missing']);
    draft.id = 1;
    expect(issuesFrom(() => (draft.name = null))).toEqual(['name:type']);
  });

  test('is still checked after delete', () => {
    const draft = filled(Stay, { name: 'Ada', id: 1 });
    delete draft.name;
    expect(problemsOf(draft)).toEqual(['name:missing']);
    expect(issuesFrom(() => (draft.name = ''))).toEqual(['name:too_small']);
  });

  test('works behind a Proxy', () => {
    const draft = new Proxy(new Stay(), {});
    expect(issuesFrom(() => Object.assign(draft, { id: 2, name: 'admin' }))).toEqual(['id:custom']);
    expect(problemsOf(draft)).toEqual(['name:missing']);
  });
});

describe("a draft's rule", () => {
  test('waits until all that it uses is set', () => {
    const draft = filled(Stay, { name: 'admin' });
    expect(issuesFrom(() => (draft.id = 2))).toEqual(['id:custom']);
    draft.id = 1;
    expect(problemsOf(draft)).toEqual([]);
  });

  test('does not hold a default against the first value of another attribute', () => {
    expect(filled(Stay, { from: 20, to: 30 }).from).toBe(20);
    expect(issuesFrom(() => filled(Stay, { from: 20, to: 15 }))).toEqual(['to:custom']);
    expect(problemsOf(filled(Stay, { name: 'Ada', id: 1, from: 20 }))).toEqual(['to:custom']);
  });

  test('counts a default once an attribute is changed, or the draft has been accepted', () => {
    expect(issuesFrom(() => assign(filled(Stay, { from: 2 }), { from: 20 }))).toEqual(['to:custom']);
    const guest = new Booking({ guest: filled(Stay, { name: 'Ada', id: 1 }) }).guest;
    expect(issuesFrom(() => (guest.from = 20))).toEqual(['to:custom']);
  });
});

describe("a draft's default that reads the instance", () => {
  test('waits until nothing is missing', () => {
    const draft = new Stay();
    expect([draft.nights, draft.label]).toEqual([undefined, undefined]);
    Object.assign(draft, { name: 'Ada', id: 1, from: 7 });
    expect([draft.nights, draft.label]).toEqual([3, 'ADA']);
  });

  test('gives way to a write, and runs as ever in a whole instance', () => {
    expect(filled(Stay, { name: 'Ada', id: 1, nights: 1 }).nights).toBe(1);
    const whole = new Stay({ name: 'Ada', id: 1 });
    expect([isSet(whole, 'nights'), isSet(whole, 'label'), whole.nights]).toEqual([true, false, 10]);
  });
});

describe('where a model is expected, a draft', () => {
  test('is refused for what it lacks, as its parent class too', () => {
    const draft = filled(Stay, { name: 'Ada' });
    expect(toType(Stay).check(draft)).toBe(false);
    expect(issuesIn(Stay.safeParse(draft))).toEqual(['id:missing']);
    expect(issuesIn(Booking.safeParse({ guest: draft }))).toEqual(['guest.id:missing']);
    expect(() => new Desk().checkIn(draft)).toThrow('id: required but missing');
  });

  test('is kept once it is valid', () => {
    const draft = filled(Stay, { name: 'Ada', id: 1 });
    expect(new Booking({ guest: draft }).guest).toBe(draft);
    expect([new Desk().checkIn(draft), isSet(draft, 'nights')]).toEqual(['Ada', true]);
  });

  test('may hold an unfinished draft, which is checked with it', () => {
    const draft = filled(Stay, { name: 'Ada', id: 1, next: filled(Stay, { name: 'Grace' }) });
    expect(problemsOf(draft)).toEqual(['next.id:missing']);
    expect(issuesIn(Booking.safeParse({ guest: draft }))).toEqual(['guest.next.id:missing']);
    draft.next.id = 2;
    expect(new Booking({ guest: draft }).guest).toBe(draft);
  });

  test('takes no unfinished draft once it has been accepted, and nor does a whole instance', () => {
    const accepted = new Booking({ guest: filled(Stay, { name: 'Ada', id: 1 }) }).guest;
    for (const stay of [accepted, new Stay({ name: 'Ada', id: 1 })])
      expect(issuesFrom(() => (stay.next = filled(Stay, { name: 'Grace' })))).toEqual(['next.id:missing']);
  });

  test('may hold itself', () => {
    const draft = filled(Stay, { name: 'Ada', id: 1 });
    draft.next = draft;
    expect([toType(Stay).check(draft), problemsOf(draft)]).toEqual([true, []]);
  });
});

test('new and copyWith make a whole instance from a draft', () => {
  const draft = filled(Stay, { name: 'Ada', from: 4 });
  expect(issuesFrom(() => copyWith(draft, {}))).toEqual(['id:missing']);
  calls.length = 0;
  expect([copyWith(draft, { id: 1 }).nights, calls]).toEqual([6, ['BUILD']]);
  draft.id = 2;
  expect(toPlain(new Stay(draft))).toEqual(toPlain(draft));
});
