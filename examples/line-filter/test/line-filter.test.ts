import path from 'node:path';
import { lines } from '@tt/capabilities';
import { LineFilter } from '../src/line-filter.js';

const filter = new LineFilter({ pattern: /milk/g });

test('filters an array', () => {
  expect(filter.matching(['milk', 'milk tea', 'coffee'])).toEqual(['milk', 'milk tea']);
});

test('filters a generator', () => {
  function* orders() {
    yield 'espresso';
    yield 'hot milk';
  }
  expect(filter.matching(orders())).toEqual(['hot milk']);
});

test('filters a file', () => {
  expect(filter.matching(lines(path.join(__dirname, '../sample.txt')))).toEqual([
    '08:05 WARN  milk is low',
    '09:10 INFO  milk delivered',
  ]);
});

test('refuses a bare path, and a pattern that is text', () => {
  expect(() => filter.matching('sample.txt')).toThrow(/LineFilter\.matching.*lines\(path\)/);
  expect(() => new LineFilter({ pattern: 'milk' })).toThrow('LineFilter.pattern: expected RegexpRef');
});
