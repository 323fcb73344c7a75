import type { FileHandle } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import {
  Async,
  Capabilities,
  Countable,
  Dequeueable,
  Eachable,
  Enqueueable,
  Greppable,
  Joinable,
  lines,
  Mappable,
  Peekable,
  Sortable,
} from '@tt/capabilities';
import { Dict, HasMethods, type Infer, type Input, Int, Intersection, Str } from '@tt/core';
import { expectTypeOf } from 'expect-type';

declare const anything: unknown;
declare const handle: FileHandle;
declare const stream: Readable;

// Item types flow to callbacks and results.
const Words = Greppable(Str);
expectTypeOf(Words.parse(anything).grep((word) => expectTypeOf(word).toEqualTypeOf<string>())).toEqualTypeOf<
  string[]
>();
expectTypeOf(Greppable.parse(anything).grep(Boolean)).toEqualTypeOf<unknown[]>();
expectTypeOf(
  Mappable(Int)
    .parse(anything)
    .map((n) => n.toFixed()),
).toEqualTypeOf<string[]>();
expectTypeOf(Sortable(Date).parse(anything).sort()).toEqualTypeOf<Date[]>();
expectTypeOf<Infer<typeof Words>>().toEqualTypeOf<Greppable<string>>();
expectTypeOf(Dict({ words: Words }).parse(anything).words).toEqualTypeOf<Greppable<string>>();
// @ts-expect-error: it has only the method that was asked for
Words.parse(anything).count();

// Combinations have every method, and one item type.
const Queue = Enqueueable(Int).and(Dequeueable).and(Peekable).and(Countable).and(Eachable).and(Joinable);
const queue = Queue.parse([]);
expectTypeOf(queue.dequeue()).toEqualTypeOf<number | undefined>();
expectTypeOf(queue).toExtend<Enqueueable<number> & Dequeueable<number> & Countable>();
expectTypeOf(Queue.methods).toEqualTypeOf<readonly string[]>();
// @ts-expect-error: not a number
queue.enqueue('1');
expectTypeOf(Intersection(Words, Countable, Joinable).parse(anything).count()).toEqualTypeOf<number>();
expectTypeOf(Words.and(HasMethods('close')).parse(anything)).toHaveProperty('close');

// Async gives promises.
const Later = Async(Mappable(Str).and(Countable));
expectTypeOf(Later.parse(anything).map(async (word) => word.length)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(Later.parse(anything).count()).toEqualTypeOf<Promise<number>>();
expectTypeOf(Later.and(Async(Greppable)).parse(anything).grep(Boolean)).toEqualTypeOf<Promise<string[]>>();
declare const annotated: Async<Greppable<string> & Dequeueable<number> & Mappable<Date> & Sortable<1>>;
expectTypeOf(annotated.grep(Boolean)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(annotated.dequeue()).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(annotated.map((date) => date.getTime())).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(annotated.sort()).toEqualTypeOf<Promise<1[]>>();
expectTypeOf(Later.parse(anything)).toExtend<Async<Mappable<string> & Countable>>();

// Input says what callers may pass.
declare function search(source: Input<typeof Words>): void;
search(['a']);
search(['a'] as readonly string[]);
search(new Set(['a']));
search({ length: 1, 0: 'a' });
search({ forEach: (visit: (word: string) => void) => visit('a') });
search(function* () {
  yield 'a';
});
search(() => ['a'].pop());
search(() => new Set(['a']).values());
search(() => lines('a.txt'));
search(lines('notes.txt'));
search(new URL('file:///notes.txt'));
search(handle);
// @ts-expect-error: a string is neither a list nor a path
search('notes.txt');
// @ts-expect-error: the items are not strings
search([1]);
// @ts-expect-error: the items are not strings
search(() => 1);
// @ts-expect-error: a stream needs Async
search(lines(stream));
// @ts-expect-error: a stream needs Async
search(stream);

declare function searchLater(source: Input<typeof Later>): void;
searchLater(stream);
searchLater(lines(stream));
searchLater(['a']);
searchLater(async () => 'a');

declare function wait(source: Input<typeof Queue>): void;
wait([1]);
// @ts-expect-error: a function cannot be peeked at
wait(() => 1);
// @ts-expect-error: a file's items are text
wait(lines('numbers.txt'));

const Tasks = Enqueueable(Int).and(Dequeueable);
declare function run(source: Input<typeof Tasks>): void;
run((item?: number) => item);

// @ts-expect-error: Async takes a capability
Async(Str);
// @ts-expect-error: no such option
lines('notes.txt', { encodng: 'utf-8' });

expectTypeOf(Capabilities.exports.toCountable([]).count()).toEqualTypeOf<number>();
expectTypeOf(Capabilities.exports.Greppable(Str).parse([])).toEqualTypeOf<Greppable<string>>();
