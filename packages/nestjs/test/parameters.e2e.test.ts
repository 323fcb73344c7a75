import { execFileSync } from 'node:child_process';
import { compile } from './support/compile';
import { project, remove } from './support/servers';

describe.each([11, 12])('Nest %i', (major) => {
  let outcomes, log;
  beforeAll(() => {
    const folder = project(major);
    const options = { encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } } as const;
    log = execFileSync(process.execPath, [compile(folder, 'esm', 'parameters')], options)
      .trim()
      .split('\n');
    outcomes = JSON.parse(log.pop());
    remove(folder);
  });
  const linesOf = (name) => outcomes[name].replace(/^DefinitionError: /, '').split('\n');

  test("checkRoutes refuses a model that can only be the client's unchecked data", () => {
    expect(linesOf('others')).toEqual([
      expect.stringMatching(/^Others.headers, parameter 1, @Headers\(\): .* with typePipe\(Item\)$/),
      expect.stringMatching(/^Others.host, parameter 1, @HostParam\(\): Nest runs no pipe on it/),
    ]);
  });

  test("checkRoutes warns of a model that the app's own code gives unchecked", () => {
    expect(log.filter((line) => line.includes('[checkRoutes] Others'))).toEqual([
      expect.stringContaining('Others.session, parameter 1, @Session()'),
      expect.stringMatching(/Others.custom, parameter 1, a custom decorator: .* Give it typePipe\(Item\)/),
    ]);
  });

  if (major === 12) {
    test("checkRoutes refuses a custom decorator's schema that Nest's pipe would skip", () => {
      expect(outcomes.skippedSchema).toMatch(/^DefinitionError: .* with validateCustomDecorators$/);
      expect(outcomes.appliedSchema).toBeNull();
    });
  }

  test("checkRoutes refuses a string for a wildcard, in a handler's path or a module's", () => {
    expect([...linesOf('wildcards'), ...linesOf('moduleWildcard')]).toEqual(
      ['Files.named', 'Files.optional', 'Files.bare', 'Pages.edit'].map((name) =>
        expect.stringMatching(`^${name}, .* a list of segments`),
      ),
    );
  });

  test('checkRoutes takes a request-scoped APP_PIPE, and says so where a factory hides what it is', () => {
    expect(outcomes.factory).toMatch(/^DefinitionError: Items.add, .* cannot tell .* useClass/);
    expect(outcomes).toMatchObject({ otherFactory: null, scopedClass: null, scopedAlias: null });
  });

  test('OpenAPI calls a parameter with a default optional only where a request may leave it out', () => {
    expect(outcomes.defaults).toEqual({
      '/model': [true, 400],
      '/related': [false, 201],
      '/late': [true, 400],
      '/invalid': [true, 400],
      '/optional': [false, 201],
      '/late-query': [true, 400],
    });
  });

  test('ConfigModule never starts unchecked with a type as its validationSchema', () => {
    const notJoi = expect.stringMatching(/^DefinitionError: .* \{ validate: TheType.parse \}/);
    expect(outcomes).toMatchObject(
      major === 11
        ? { schemaUnset: notJoi, schemaSet: notJoi }
        : { schemaUnset: expect.stringContaining('SHOP_MUST: is required'), schemaSet: ['yes', null] },
    );
    expect(outcomes.modelAsSchema).toMatch(/Error: /);
  });

  test("ConfigModule takes a model's parse as validate", () => {
    expect(outcomes.recipeUnset).toMatch(/^ValidationError: Settings.SHOP_MUST/);
    expect(outcomes.recipeSet).toEqual(['yes', 8080]);
  });
});
