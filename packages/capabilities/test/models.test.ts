import { Async, Countable, Dequeueable, Enqueueable, Greppable } from '@tt/capabilities';
import { Str } from '@tt/core';
import { has, model, Model, signature } from '@tt/decorators';

test('an attribute wraps a source only with coerce: true, and a signature does by default', () => {
  @model
  class Report extends Model<Report> {
    @has(Countable) strict;
    @has({ isa: Countable, coerce: true }) loose;
  }
  expect(new Report({ strict: Countable.parse([]), loose: [1] }).loose.count()).toBe(1);
  expect(() => new Report({ strict: [1], loose: [1] })).toThrow('Report.strict: expected Countable');
  expect(signature([Countable], (items) => items.count())(new Set([1, 2]))).toBe(2);
});

test('an attribute adds item checks and promises to a capable object without coerce: true', async () => {
  @model
  class Search extends Model<Search> {
    @has(Greppable(Str)) words;
    @has(Async(Greppable)) later;
  }
  const own = { grep: (test) => [1].filter(test) };
  const search = new Search({ words: own, later: own });
  expect(() => search.words.grep(Boolean)).toThrow('expected Str, got 1');
  await expect(search.later.grep(Boolean)).resolves.toEqual([1]);
});

test('the error for a default that is not wrapped says that coerce: true would help', () => {
  @model
  class Inbox extends Model<Inbox> {
    @has(Enqueueable.and(Dequeueable), { default: () => [] }) letters;
  }
  expect(() => new Inbox({})).toThrow(/expected Enqueueable, .* \(coerce: true would convert it\)/);
  expect(() => new Inbox({ letters: 5 })).toThrow(/^(?![^]*coerce).*expected Enqueueable/);
});

test('handles takes the methods of a combination', () => {
  const Queue = Enqueueable(Str).and(Dequeueable);
  @model
  class Inbox extends Model<Inbox> {
    @has({ isa: Queue, coerce: true, default: () => [], handles: Queue }) letters;
  }
  const inbox = new Inbox({});
  inbox.enqueue('hello');
  expect(() => inbox.enqueue(1)).toThrow('expected Str');
  expect([inbox.dequeue(), inbox.dequeue()]).toEqual(['hello', undefined]);
});
