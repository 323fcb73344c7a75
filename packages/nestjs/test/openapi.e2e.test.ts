import { compile } from './support/compile';
import { jsonSchemaOf, operationOf, validateDocument } from './support/openapi';
import { project, remove, serve } from './support/servers';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

describe.each([11, 12])("Nest %i's Swagger", (major) => {
  let documents, document, schemas;
  beforeAll(async () => {
    const folder = project(major);
    const server = await serve(compile(folder, 'esm', 'everything'), []);
    documents = (await server.send('GET /documents')).body;
    await server.stop();
    remove(folder);
    document = documents['3.0'];
    schemas = document.components.schemas;
  });
  const bodyOf = (line, from = document) => jsonSchemaOf(operationOf(from, line).requestBody);
  const responseOf = (line, status = 200) => jsonSchemaOf(operationOf(document, line).responses[status]);
  const parametersOf = (line) => operationOf(document, line).parameters;
  const follow = ({ $ref }) => schemas[$ref.split('/').at(-1)];

  test.each(['3.0', '3.1'])(
    'the document is valid OpenAPI %s, with no trace of how it was made',
    (version) => {
      expect(validateDocument(documents[version])).toEqual({ valid: true });
      expect(JSON.stringify(documents[version])).not.toMatch(/x-tt|tt[.:]|undefined/);
    },
  );

  test('the validator can fail', () => {
    expect(validateDocument({ ...document, components: {} })).toMatchObject({ valid: false });
    expect(validateDocument({ ...documents['3.1'], openapi: '3.0.0' })).toMatchObject({ valid: false });
  });

  test("Swagger's own document is the same afterwards", () => {
    expect(documents.after).toEqual(documents.before);
  });

  test('a model is a component, with its limits and defaults', () => {
    expect(follow(bodyOf('POST /item'))).toMatchObject({
      properties: { name: { type: 'string', minLength: 1 }, count: { type: 'integer', default: 1 } },
      required: ['name'],
    });
  });

  test('a recursive model refers to itself, and is one component where input and output agree', () => {
    expect([bodyOf('POST /tree'), responseOf('GET /documented/tree')]).toEqual([ref('Tree'), ref('Tree')]);
    expect(schemas.Tree.properties.children).toEqual({ type: 'array', items: ref('Tree') });
  });

  test('a tagged union has a discriminator', () => {
    const expected = {
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind', mapping: { cat: ref('Cat').$ref, dog: ref('Dog').$ref } },
    };
    expect([bodyOf('POST /pet'), bodyOf('POST /pet', documents['3.1'])]).toEqual([expected, expected]);
  });

  test('typePipe and keyed parameters describe the body', () => {
    const item = bodyOf('POST /item');
    expect(bodyOf('POST /items')).toEqual({ type: 'array', items: item });
    expect(bodyOf('POST /factory')).toEqual(item);
    expect(bodyOf('POST /keys')).toMatchObject({
      properties: { item, rank: { type: 'integer' } },
      required: ['item'],
    });
    const isRequired = (line) => operationOf(document, line).requestBody.required;
    expect(['POST /item', 'POST /optional'].map(isRequired)).toEqual([true, false]);
  });

  test('query and path parameters have their own types, not that of the text', () => {
    expect(parametersOf('GET /filter')).toMatchObject([
      { name: 'ids', in: 'query', required: false, schema: { type: 'array', items: { type: 'integer' } } },
      { name: 'since', required: false, schema: { type: 'string', format: 'date-time' } },
      { name: 'item', style: 'deepObject', schema: bodyOf('POST /item') },
    ]);
    expect(parametersOf('GET /places/{row}/{seat}')).toMatchObject([
      { name: 'row', in: 'path', required: true, schema: { type: 'integer' } },
      { name: 'seat', in: 'path', required: true, schema: { type: 'string' } },
    ]);
    expect(parametersOf('GET /counts')).toMatchObject([
      { style: 'form', explode: true, schema: { additionalProperties: { type: 'integer' } } },
    ]);
  });

  test("what Swagger's decorators say is kept", () => {
    expect(parametersOf('GET /page').sort((a, b) => a.name.localeCompare(b.name))).toMatchObject([
      { name: 'page', required: false, schema: { type: 'integer' } },
      { name: 'size', required: true, description: 'Rows on a page', schema: { type: 'integer' } },
    ]);
    expect(bodyOf('POST /documented/upload')).toEqual({ type: 'string', format: 'binary' });
    expect(operationOf(document, 'POST /documented/form').requestBody).toMatchObject({
      description: 'A form',
      content: { 'application/x-www-form-urlencoded': { schema: { required: ['name'] } } },
    });
    expect(operationOf(document, 'GET /documented/tree').operationId).toBe('mine');
  });

  test('a model is found inside a plain class, and among the extra models', () => {
    expect(follow(schemas.Envelope.properties.places.items).required).toEqual(['row', 'seat']);
    expect(follow(responseOf('GET /documented/extra')).required).toEqual(['extra']);
  });

  test('two models of one name stay apart', () => {
    expect(follow(responseOf('GET /documented/namesake')).required).toEqual(['other']);
  });

  test('there is no component that nothing uses', () => {
    const text = JSON.stringify(document);
    expect(Object.keys(schemas).filter((name) => !text.includes(`"${ref(name).$ref}"`))).toEqual([]);
  });

  if (major === 12) {
    test('a Standard Schema of tt is described too, even a recursive one', () => {
      expect([bodyOf('POST /standard/tree'), responseOf('POST /standard/tree', 201)]).toEqual([
        ref('Tree'),
        ref('Tree'),
      ]);
      expect(parametersOf('GET /standard/page')).toMatchObject([
        { name: 'size', schema: { type: 'integer' } },
      ]);
    });

    test('Swagger reads Standard JSON Schema by itself', () => {
      expect(bodyOf('POST /standard/booking', documents.before)).toMatchObject({ required: ['room'] });
    });
  }
});
