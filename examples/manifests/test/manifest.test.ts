import { decode, encode } from '@tt/core';
import { Catalogue } from '../src/catalogue.js';
import { Manifest } from '../src/manifest.js';
import { Person } from '../src/person.js';
import { salvage } from '../src/salvage.js';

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
  ['(https://example.org)', { url: 'https://example.org' }],
  [
    { name: null, mail: 'oats@example.org', web: 'example.org' },
    { email: 'oats@example.org', url: 'example.org' },
  ],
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
  ['name', ' oats ', 'oats'],
  ['name', '', undefined],
  ['version', undefined, undefined],
  ['version', ' =v01.20.0 ', '1.20.0'],
  ['version', '1.2.3beta.1+7', '1.2.3-beta.1+7'],
  ['description', null, undefined],
  ['bin', false, {}],
  ['engines', ['node >= 0.8', 'npm>=2', 'rhino'], { node: '>= 0.8', npm: '>=2', rhino: '' }],
  ['engines', 'node >=0.4 <0.9', { node: '>=0.4 <0.9' }],
  ['dependencies', [], {}],
  ['dependencies', ['hay@~1.2', '@barn/rye@2', '7zip'], { hay: '~1.2', '@barn/rye': '2', '7zip': '' }],
  ['dependencies', 'hay@1, rye\nbran', { hay: '1', rye: '', bran: '' }],
])('%s given as %j becomes %j', (field, given, expected) => {
  expect(build({ [field]: given })[field]).toEqual(expected);
});

test('the old keys licence and repositories are read', () => {
  const { license, repository } = build({ licence: 'ISC', repositories: [{ type: null, url: 'barn/oats' }] });
  expect([license, repository?.type, repository?.url.href]).toEqual([
    'ISC',
    'git',
    'https://github.com/barn/oats',
  ]);
});

test('a refused write changes nothing', () => {
  const manifest = build({});
  expect(() => (manifest.version = 'next')).toThrow('must be a version');
  expect(manifest.version).toBe('1.0.0');
});

test('a saved manifest comes back with its classes', () => {
  const manifest = build({ author: 'Oat Team', repository: 'barn/oats', bin: 'cli.js', keywords: 'a b, c' });
  const copy = decode(Manifest, JSON.parse(JSON.stringify(encode(Manifest, manifest))));
  expect(copy).toStrictEqual(manifest);
  expect(copy.repository?.url.href).toBe('https://github.com/barn/oats');
});

describe('as in npm', () => {
  test.each([
    ['description', ['Oats'], undefined, ['description']],
    ['author', ['Oat Team'], undefined, ['author']],
    ['repository', { type: 'git' }, undefined, ['repository.url']],
    ['keywords', [1, 'hay', null], ['hay'], ['keywords.0', 'keywords.2']],
    ['contributors', ['Oat Team', 7], [{ name: 'Oat Team' }], ['contributors.1']],
    ['contributors', { count: 7 }, [], ['contributors']],
    ['bin', ['bin/sow', 1], { sow: 'bin/sow' }, ['bin.1']],
    ['engines', { node: 20, npm: '9' }, { npm: '9' }, ['engines.node']],
    ['engines', '0.10.x', {}, ['engines.0']],
    ['dependencies', ['hay', {}], { hay: '' }, ['dependencies.1']],
  ])('%s given as %j becomes %j, and what was left out is named', (field, given, kept, paths) => {
    const result = salvage({ ...base, [field]: given });
    expect(result.ok && [result.manifest[field], result.leftOut.map(({ path }) => path.join('.'))]).toEqual([
      kept,
      paths,
    ]);
  });

  test.each([[{ name: 'oat bran' }], [{ name: 7 }], [{ version: '1.0' }], [[]], [null]])(
    '%j is refused',
    (data) => {
      expect(salvage(data).ok).toBe(false);
    },
  );
});

test('every fault is reported, at its path', () => {
  const result = Manifest.safeParse({
    name: 'oat bran',
    version: '1.0',
    contributors: ['Oat Team', { name: 7 }],
    repository: 'nowhere',
    engines: 20,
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
