import fs from 'node:fs';
import path from 'node:path';
import { Folder } from '../../compiler/test/support/command';
import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

let library;
beforeAll(() => {
  const source = fs.readFileSync(path.join(__dirname, 'apps/compiled-models.ts'), 'utf8');
  library = new Folder({ 'compiled-models.ts': source });
  library.compile('compiled-models.ts');
});

describe.each([
  [11, 'express'],
  [12, 'fastify'],
])('the output of tt compile under ModelModule, with Nest %i on %s', (major, platform) => {
  let folder, server;
  beforeAll(async () => {
    folder = project(major);
    fs.cpSync(library.path('out'), path.join(folder, 'out'), { recursive: true });
    server = await serve(compile(folder, 'esm', 'compiled'), [platform]);
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });

  test.each([
    ['POST /search', { page: 2 }, { class: 'Search', value: { page: 2 } }],
    ['GET /search', undefined, { class: 'Search', value: { page: 1 } }],
    ['GET /search?page=2&ids[]=3', undefined, { class: 'Search', value: { page: 2, ids: [3] } }],
    ['POST /baseless', { page: 2 }, { class: 'Baseless', value: { page: 2 } }],
    ['GET /baseless?page=2', undefined, { class: 'Baseless', value: { page: 2 } }],
    ['POST /saved', { search: { page: 2 } }, { class: 'Search', value: { page: 2 } }],
    ['GET /coercing?inner[page]=2', undefined, { class: 'Coercing', value: { page: 2 } }],
    ['POST /searches', [{}], [{ class: 'Search', value: { page: 1 } }]],
    ['POST /booking', { name: 'Ada' }, { class: 'Booking', value: { name: 'Ada' } }],
    ['POST /count', { count: 2 }, { count: 2 }],
    ['GET /page', undefined, 3],
  ])('%s is answered', async (line, body, expected) => {
    expect(JSON.parse((await server.send(line, body)).text)).toEqual(expected);
  });

  test.each([
    ['POST /search', { page: '2' }, 'page must be a whole number'],
    ['GET /search?page=x', undefined, 'page must be a whole number'],
    ['GET /saved?search[page]=2', undefined, 'search.page must be a whole number'],
    ['GET /holding?inner[search][page]=2', undefined, 'inner.search.page must be a whole number'],
    ['POST /waiting', { name: 'taken' }, 'body is taken'],
    ['POST /baseless?de', {}, 'page ist erforderlich'],
    ['POST /booking', { name: 'taken' }, 'name is taken'],
  ])('%s is refused with its issues', async (line, body, message) => {
    expect(await server.send(line, body)).toMatchObject({ status: 400, body: { message: [message] } });
  });

  test('forms are read as text, with their files', async () => {
    const post = async (body) => (await fetch(`${server.origin}/search`, { method: 'POST', body })).json();
    expect((await post(new URLSearchParams('page=2&ids=3&ids=4'))).value).toEqual({ page: 2, ids: [3, 4] });
    const form = new FormData();
    form.set('page', '2');
    form.set('photo', new File(['png'], 'sea.png'));
    expect(await post(form)).toMatchObject({ value: { page: 2 }, photo: 'sea.png' });
  });

  test('@Returns and @ModelInput refuse a compiled model before the app starts', async () => {
    const [returns, graphql] = (await server.send('GET /refusals')).body;
    expect(returns.split('\n').map((line) => line.split(' is from tt compile')[0])).toEqual([
      'DefinitionError: Refused.one, @Returns(): Search',
      'Refused.baseless, @Returns(): Baseless',
      'Refused.list, @Returns(): ArrayRef[Search]',
      'Refused.nested, @Returns(): Search',
    ]);
    expect(graphql).toMatch(/^DefinitionError: @ModelInput cannot read the attributes of Search/);
  });

  test('with check: false, such a @Returns sends no data', async () => {
    const [, , answer] = (await server.send('GET /refusals')).body;
    expect(answer).toEqual({ statusCode: 500, message: expect.stringMatching(/^internal server error$/i) });
  });

  test('the warnings are of a nested model in a query, and of rules that get no context', () => {
    expect(server.output().match(/(?:WARN|ERROR).*/g)).toEqual([
      expect.stringContaining('Working.saved, parameter 1, @Query(): Search is from tt compile'),
      expect.stringContaining('Holding is from tt compile'),
      expect.stringContaining('Booking is from tt compile, so its rules get no context'),
    ]);
  });
});

test('tt compile refuses a GraphQL model with its file and line', () => {
  const source = `import { Str } from '@tt/core';
import { has, model } from '@tt/decorators';
import { ModelInput } from '@tt/nestjs/graphql';
@ModelInput()
@model
export class Tag {
  @has(Str) name!: string;
}`;
  const folder = new Folder({ 'tag.ts': source });
  const { status, stderr } = folder.tt('compile', 'tag.ts', '--out', 'out');
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(/tag\.ts:[34]\b.*(?:nestjs|decorator)/),
  });
  expect(fs.existsSync(folder.path('out'))).toBe(false);
});
