import { Catalogue } from '../src/catalogue.js';
import { Manifest } from '../src/manifest.js';
import { Person } from '../src/person.js';

const base = { name: '@barn/oats', version: '1.0.0' };
const build = (fields) => Manifest.parse({ ...base, ...fields });

test.each([
  [
    'Oat Team <oats@example.org> (https://example.org)',
    { name: 'Oat Team', email: 'oats@example.org', url: 'https://example.org' },
  ],
  ['Oat Team (https://example.org) <>', { name: 'Oat Team', url: 'https://example.org' }],
  [' Oat Team ', { name: 'Oat Team' }],
  [{ name: 'Oat Team', email: '', twitter: 'oats' }, { name: 'Oat Team' }],
])('the author %j becomes a Person', (author, expected) => {
  const { author: person, contributors } = build({ author, contributors: [author] });
  expect(person).toBeInstanceOf(Person);
  expect([person, contributors]).toEqual([expected, [expected]]);
});

test('a blank author is none', () => {
  expect(build({ author: '' }).author).toBeUndefined();
});

test.each([
  ['barn/oats.js', 'https://github.com/barn/oats.js'],
  ['github:barn/oats#next', 'https://github.com/barn/oats#next'],
  ['gitlab:barn/oats', 'https://gitlab.com/barn/oats'],
  ['bitbucket:barn/oats', 'https://bitbucket.org/barn/oats'],
  ['gist:0a75', 'https://gist.github.com/0a75'],
  ['example.org/oats', 'https://example.org/oats'],
  ['git://example.org/barn/oats.git', 'https://example.org/barn/oats'],
  ['git+https://example.org/barn/oats.git', 'https://example.org/barn/oats'],
  ['git@example.org:barn/oats.git', 'https://example.org/barn/oats'],
  ['git+ssh://git@example.org:barn/oats', 'https://example.org/barn/oats'],
  ['ssh://git@example.org:2222/barn/oats.git', 'https://example.org/barn/oats'],
])('the repository %s, as text or in an object, is at %s', (url, href) => {
  for (const repository of [url, { url }]) {
    const { type, url: address } = build({ repository }).repository!;
    expect([type, address.href]).toEqual(['git', href]);
  }
});

test.each([
  ['bin', './cli.js', { oats: './cli.js' }],
  ['bin', ['bin/sow', 'bin/reap'], { sow: 'bin/sow', reap: 'bin/reap' }],
  ['bin', { sow: 'cli.js' }, { sow: 'cli.js' }],
  ['bin', undefined, {}],
  ['license', { type: 'MIT', url: 'https://example.org' }, 'MIT'],
  ['keywords', 'horse feed, grain', ['horse feed', 'grain']],
])('%s given as %j becomes %j', (field, given, expected) => {
  expect(build({ [field]: given })[field]).toEqual(expected);
});

test('every fault is reported, at its path', () => {
  const result = Manifest.safeParse({
    version: '1.0',
    contributors: ['Oat Team', '<oats@example.org>'],
    repository: 'nowhere',
    engines: ['node'],
  });
  const paths = result.ok ? [] : result.issues.map(({ path }) => path.join('.'));
  expect(paths).toEqual(['name', 'version', 'contributors.1.name', 'repository.url', 'engines']);
});

describe('a catalogue', () => {
  const licenses = ['MIT', 'ISC', { type: 'MIT' }, '0BSD', 'Zlib', undefined];
  const catalogue = new Catalogue({ manifests: licenses.map((license) => build({ license })) });

  test('counts the commonest values, three unless told otherwise', () => {
    expect(catalogue.commonest('license')).toEqual([
      ['MIT', 2],
      ['0BSD', 1],
      ['ISC', 1],
    ]);
    expect(catalogue.commonest('license', 1)).toEqual([['MIT', 2]]);
  });

  test('refuses a bad query', () => {
    expect(() => catalogue.commonest('licence' as never)).toThrow(/Catalogue\.commonest.*"licence"/);
    expect(() => catalogue.commonest('license', 0)).toThrow('expected PositiveInt, got 0');
  });
});
