import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { compile } from './support/compile';
import { jsonSchemaOf, operationOf, schemasOf, validateDocument, without } from './support/openapi';
import { project, remove, serve } from './support/servers';
import { variationsOf } from './support/variations';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

const small = { name: 'Elms', gateCode: 'k3y', pets: [{ kind: 'dog' }] };
const kennel = {
  ...small,
  size: 'large',
  area: 2.5,
  owner: { full_name: 'Ada', kennel: small },
  pets: [{ kind: 'cat', lives: 9 }, { kind: 'dog' }],
  stock: { hay: { name: 'Hay', count: 2 } },
  rank: 3,
  plan: { parts: [{ parts: [] }] },
  bribe: { name: 'Bone' },
};

describe.each([11, 12])("Nest %i's own createDocument", (major) => {
  let folder, server, documents, document, schemas;
  beforeAll(async () => {
    folder = project(major);
    server = await serve(compile(folder, 'esm', 'plain'), []);
    documents = (await server.send('GET /documents')).body;
    document = documents['3.0'];
    schemas = document.components.schemas;
  });
  afterAll(async () => {
    await server?.stop();
    remove(folder);
  });
  const parametersOf = (line, from = document) => operationOf(from, line).parameters;

  // Swagger 11 leaves the keywords of 3.0 in a 3.1 document, for any class.
  test.each(major === 11 ? ['3.0'] : ['3.0', '3.1'])('the document is valid OpenAPI %s', (version) => {
    expect(validateDocument(documents[version])).toEqual({ valid: true });
    expect(JSON.stringify(documents[version])).not.toMatch(/tt[.:]|undefined/);
  });

  test('it is served as YAML, and Swagger warns of nothing', async () => {
    expect((await server.send('GET /docs-yaml')).text).toContain('gateCode:');
    expect(server.output()).not.toMatch(/ERROR|WARN/);
  });

  test('no document depends on those that were made before it', () => {
    expect(documents.again).toEqual(document);
    expect(documents.last).toEqual(documents.first);
    expect(validateDocument(documents.last)).toEqual({ valid: true });
  });

  test('each model that a route leads to is a component, and nothing else is', () => {
    expect(Object.keys(schemas).sort().join(' ')).toBe(
      'Cat Chapter Dog Envelope Generated Item Keeper Kennel Kennel.Outline KennelChanges ' +
        'KennelChanges.Outline Loose Outage Payment PickedCat Receipt Tree',
    );
  });

  test('a component has the limits, wording, defaults and required keys of a request', () => {
    expect(schemas.Kennel).toMatchObject({
      properties: {
        name: { type: 'string', description: 'On the gate', example: 'Oaks' },
        size: { enum: ['small', 'large'], default: 'small' },
        area: { type: 'number', minimum: 0, exclusiveMinimum: true },
        owner: { anyOf: [ref('Keeper'), { enum: [null] }], default: null },
        stock: { additionalProperties: ref('Item') },
      },
      required: ['name', 'gateCode', 'pets'],
      additionalProperties: false,
    });
    expect(schemas.KennelChanges.required).toBeUndefined();
    expect(schemas.KennelChanges.properties.size).toEqual({ type: 'string', enum: ['small', 'large'] });
  });

  test('a key that goes only one way says which', () => {
    expect(schemas.Kennel.properties).toMatchObject({
      gateCode: { writeOnly: true },
      bribe: { allOf: [ref('Item')], writeOnly: true },
      visits: { readOnly: true },
    });
    expect(schemas.Keeper.properties).toMatchObject({
      full_name: { writeOnly: true },
      name: { readOnly: true },
    });
  });

  test('recursive models refer to each other, and a tagged union has a discriminator', () => {
    expect(schemas.Tree.properties.children.items).toEqual(ref('Tree'));
    expect(schemas.Keeper.properties.kennel).toEqual(ref('Kennel'));
    expect(schemas.Kennel.properties.pets.items).toMatchObject({
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind' },
    });
  });

  test('a subclass has its own attributes, with any base', () => {
    expect(schemas.Outage.required).toEqual(['status', 'minutes']);
  });

  test('no document shows the default of a hidden or sensitive attribute', () => {
    expect(JSON.stringify(documents)).not.toMatch(/k3y|s3cret/);
  });

  test("@ApiProperty and Swagger's compiler plugin change nothing in a model", () => {
    expect(Object.keys(schemas.Generated.properties)).toEqual(['row_count', 'rows']);
    expect(schemas.Generated).toMatchObject({
      required: ['row_count'],
      properties: { rows: { type: 'integer' } },
    });
  });

  test('@ApiSchema and @ApiExtension are kept', () => {
    expect(schemas.Keeper).toMatchObject({ description: 'Looks after a kennel', 'x-staff': true });
  });

  test.each(['3.0', 'last'])(
    'what coerces is shown as itself, unless JSON has only text for it (%s)',
    (key) => {
      const { due, parts, code, total } = documents[key].components.schemas.Payment.properties;
      expect(due).toEqual({ type: 'string', format: 'date-time' });
      expect(parts).toMatchObject({ type: 'array', items: { type: 'integer' } });
      expect(['', 'a', 'abcd'].map((each) => schemasOf(document)(code)(each))).toEqual([false, true, false]);
      expect(['12', 'x'].map((each) => schemasOf(document)(total)(each))).toEqual([true, false]);
    },
  );

  test.each([
    ['POST /kennel', kennel],
    ['PATCH /kennel', { name: 'Elms', size: 'large', owner: { full_name: 'Ada' } }],
    ['POST /owner', { full_name: 'Ada' }],
    ['POST /tree', { children: [{ children: [] }] }],
  ])('the schemas of %s agree with what it accepts and answers', async (line, good) => {
    const { requestBody, responses } = operationOf(document, line);
    const takes = schemasOf(without('readOnly', document))(jsonSchemaOf(requestBody));
    const gives = schemasOf(without('writeOnly', document))(jsonSchemaOf(Object.values(responses)[0]));
    const verdicts = new Set();
    for (const given of [...variationsOf(good), { ...good, visits: 1 }]) {
      const { status, body, text } = await server.send(line, given);
      expect([given, takes(given)]).toEqual([given, status !== 400]);
      if (status !== 400) expect([body, gives(body)]).toEqual([body, true]);
      expect(text).not.toContain('k3y');
      verdicts.add(status === 400);
    }
    expect(verdicts.size).toBe(2);
  });

  test('an attribute that takes more than it gives lists both, under its wording', () => {
    expect(schemas.Payment.properties.memo).toMatchObject({
      anyOf: [{ type: 'string' }, {}],
      description: 'Any text',
      default: '',
    });
  });

  test("a query's parameters agree with what it accepts", async () => {
    const parameters = parametersOf('GET /search');
    expect(parameters).toMatchObject([
      { name: 'size', in: 'query', required: true },
      { name: 'limit', required: false, description: 'Rows on a page', schema: { default: 20 } },
      ...['max_area', 'tag', 'rank'].map((name) => ({ name, required: false })),
    ]);
    for (const { name, schema } of parameters) {
      const takes = schemasOf(document, { coerceTypes: 'array' })({ properties: { value: schema } });
      for (const value of ['true', 'large', 'a', '-1', '2', '2.5', '101']) {
        const query = new URLSearchParams({ size: 'small', [name]: value });
        const { status } = await server.send(`GET /search?${query}`);
        expect([name, value, status]).toEqual([name, value, takes({ value }) ? 200 : 400]);
      }
    }
  });

  test('path parameters are required, and are those that withModels gives', () => {
    for (const line of ['GET /places/{row}/{seat}', 'GET /chapters/{number}']) {
      expect(parametersOf(line)).toEqual(parametersOf(line, documents.last));
      expect(parametersOf(line)[0]).toMatchObject({
        in: 'path',
        required: true,
        schema: { type: 'integer' },
      });
    }
  });

  test('a model inside a query is written in place, as far as it does not hold itself', () => {
    expect(parametersOf('GET /filter')[2]).toMatchObject({
      style: 'deepObject',
      schema: { required: ['name'] },
    });
    expect(parametersOf('GET /branch')[0].schema.properties).toEqual({
      children: { type: 'array', items: {} },
    });
  });

  test.each(['3.0', 'last'])('a query with BUILDARGS is left open (%s)', (key) => {
    expect(parametersOf('GET /loose', documents[key])).toMatchObject([{ style: 'form', explode: true }]);
  });

  test('@ApiQuery can add wording, or name a model', () => {
    const essence = (line) =>
      parametersOf(line).map(({ name, required, schema }) => ({ name, required, schema }));
    expect(essence('GET /worded')).toEqual(essence('GET /search'));
    expect(parametersOf('GET /worded')[0].description).toBe('Of the run');
    expect(essence('GET /declared')).toEqual(essence('GET /search'));
    expect(essence('GET /declared-filter')[2]).toMatchObject({ name: 'item', required: false });
  });

  test('withModels reads @ApiQuery({ type }) too, and takes no parameter from the compiler plugin', () => {
    const namesOf = (line) => parametersOf(line, documents.last).map(({ name }) => name);
    expect(namesOf('GET /declared')).toEqual(['size', 'limit', 'max_area', 'tag', 'rank']);
    expect(namesOf('GET /generated')).toEqual(['row_count']);
  });

  test('a bundler keeps what tells Swagger of models, even for a bare import', () => {
    const contents = `
      import { model } from '@tt/decorators';
      import '@tt/nestjs';
      console.log(typeof model(class Note {})._OPENAPI_METADATA_FACTORY);`;
    const outfile = path.join(folder, 'bundle.js');
    const options = { bundle: true, format: 'esm', platform: 'node', external: ['@nestjs/*'] } as const;
    buildSync({ ...options, stdin: { contents, resolveDir: folder }, tsconfigRaw: {}, outfile });
    expect(spawnSync(process.execPath, [outfile], { encoding: 'utf8' }).stdout).toBe('function\n');
  });
});
