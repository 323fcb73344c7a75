import { execFileSync } from 'node:child_process';
import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

const AS_ARRAY =
  /^Erased.items, parameter 1, @Body\(\): its type was recorded only as Array. Give it typePipe/;
const LOSSY = [
  AS_ARRAY,
  /^Erased.union, .*@Body\('pet'\): .* only as Object/,
  /^Erased.imported, .* `import type`/,
];
const ABSENT = ['item', 'items', 'union', 'imported'].map(
  (name) => new RegExp(`^Erased.${name}, .* not recorded`),
);

describe.each([
  [11, 'cjs', LOSSY],
  [12, 'swc', LOSSY],
  [11, 'swc without metadata', ABSENT],
  [12, 'esbuild', ABSENT],
])('Nest %i, compiled by %s', (major, compiler, faults) => {
  let folder, server;
  beforeAll(async () => {
    folder = project(major);
    server = await serve(compile(folder, compiler, 'erased'), []);
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });

  /** A further request gives the log time to arrive. */
  async function warnings() {
    await server.send('GET /faults');
    await new Promise((resolve) => setTimeout(resolve, 100));
    return server.output().match(/\[ModelPipe\].*/g) ?? [];
  }

  test('checkRoutes names each parameter whose type was lost', async () => {
    expect((await server.send('GET /faults')).body).toEqual(
      faults.map((each) => expect.stringMatching(each)),
    );
  });

  test('typePipe needs no metadata, and draws no warning', async () => {
    expect((await server.send('POST /piped', { kind: 'dog' })).body.class).toBe('Dog');
    expect((await server.send('POST /piped', {})).status).toBe(400);
    expect((await server.send('GET /piped?count=3')).body.value).toBe(3);
    expect(await warnings()).toEqual([]);
  });

  test('ModelPipe warns, once, of a parameter that goes by unchecked', async () => {
    for (let round = 0; round < 2; round++) {
      await server.send('POST /items', [{}]);
      await server.send('POST /union', { pet: {} });
    }
    expect(await warnings()).toEqual([
      expect.stringContaining('A @Body() parameter was not checked'),
      expect.stringContaining("A @Body('pet') parameter was not checked"),
    ]);
  });
});

describe.each([11, 12])('setting up Nest %i', (major) => {
  let thrown;
  beforeAll(() => {
    const folder = project(major);
    thrown = JSON.parse(
      execFileSync(process.execPath, [compile(folder, 'esm', 'mistakes')], { encoding: 'utf8' }),
    );
    remove(folder);
  });

  test.each([
    ['a model with no pipe', 'noPipe', 'Inherited.add, parameter 1, @Body(): no pipe builds Item'],
    ["a model under Swagger's PartialType", 'mapped', 'Changes is not a model'],
    ['a subclass without @model', 'forgotten', '@model'],
    ['a typePipe that ModelPipe would overrule', 'shadowed', 'Declare it as Related<Item>'],
    ['a number in a path', 'primitives', "@Param('id'): nothing makes it a number. Give it typePipe(Num)"],
    ['a string in a query', 'primitives', "@Query('q'): nothing makes it a string"],
    ['a boolean in a query', 'primitives', "@Query('all'): nothing makes it a boolean"],
    ['a string in a body', 'keyed', "@Body('name'): nothing makes it a string"],
    ['ValidationPipe on a model', 'bothPipes', 'ValidationPipe would construct Item'],
    ['something other than an app', 'noApp', 'checkRoutes needs the app'],
    ['a misspelt option', 'unknownOption', 'status'],
    ['a status that is no error', 'badStatus', 'a status from 400 to 599'],
    ['a status that would be ignored', 'bothOptions', 'no status beside an exceptionFactory'],
    ['typePipe without a type', 'noType', 'typePipe needs a type'],
    ['withModels without SwaggerModule', 'noSwagger', 'withModels needs SwaggerModule'],
  ])('%s is a DefinitionError', (_, name, text) => {
    expect(thrown[name]).toMatch(/^DefinitionError: /);
    expect(thrown[name]).toContain(text);
  });

  if (major === 12) {
    test('a schema that ModelPipe would overrule is a DefinitionError', () => {
      expect(thrown.shadowedSchema).toMatch(/^DefinitionError: .* before Optional\[Item\] is tried/);
    });
  }

  test.each([
    ['text that a ValidationPipe transforms', 'transformed'],
    ["a controller's own ModelPipe", 'scoped'],
    ["a string in a path, and a parameter with one of Nest's pipes", 'others'],
    ['a ValidationPipe that skips models', 'midway'],
  ])('%s passes checkRoutes', (_, name) => {
    expect(thrown[name]).toBeNull();
  });
});
