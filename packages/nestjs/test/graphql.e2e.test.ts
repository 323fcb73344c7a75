import { compile } from './support/compile';
import { project, remove, serve } from './support/servers';

const BOOK = { title: 'Notes', author: { name: 'Ada' }, published: '2024-02-29T00:00:00.000Z', isbn: null };

/** The order of the types depends on which of them share a class. That of their fields is compared. */
const definitionsOf = (schema) => schema.split(/\n\n(?=\S)/).sort();

describe.each([
  [11, 'cjs', 'express'],
  [12, 'esm', 'fastify'],
])('GraphQL on Nest %i, as %s, with %s', (major, compiler, platform) => {
  let folder, server, byHand;
  beforeAll(async () => {
    folder = project(major);
    const program = compile(folder, compiler, 'graphql');
    server = await serve(program, [platform]);
    byHand = await serve(program, [platform, 'by-hand']);
  });
  afterAll(async () => {
    await Promise.all([server?.stop(), byHand?.stop()]);
    remove(folder);
  });

  const ask = async (query, variables?) => (await server.send('POST /graphql', { query, variables })).body;
  const add = (book) =>
    ask('mutation ($book: NewBook!) { got: add(book: $book) }', { book: { ...BOOK, ...book } });
  function got({ data, errors }) {
    expect(errors).toBeUndefined();
    return JSON.parse(data.got);
  }
  function refused({ errors }) {
    expect(errors).toHaveLength(1);
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
    return errors[0].extensions.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
  }

  test('the printed schema equals that of hand-written fields', async () => {
    const { text } = await server.send('GET /schema');
    expect(text).toContain('copies: Int! = 1');
    expect(definitionsOf(text)).toEqual(definitionsOf((await byHand.send('GET /schema')).text));
  });

  test('a resolver gets instances, with dates, the values of enums, and defaults', async () => {
    const book = await add({
      editors: [{ name: 'Bo', e_mail: 'bo@example.com' }],
      wear: 'Used',
      price: '12.50',
    });
    expect(got(book)).toEqual({
      class: 'NewBook',
      title: 'Notes',
      author: { class: 'Author', name: 'Ada', initial: 'A' },
      editors: [{ class: 'Author', name: 'Bo', email: 'bo@example.com', initial: 'B' }],
      genre: 'crime',
      rank: 1,
      wear: 1,
      published: { Date: BOOK.published },
      copies: 1,
      tags: [],
      isbn: null,
      price: '12.50',
      key: expect.any(String),
      added: expect.any(Number),
    });
  });

  test('each request gets a default of its own', async () => {
    const [first, second] = [got(await add({})), got(await add({}))];
    expect(second.tags).toEqual([]);
    expect(second.key).not.toBe(first.key);
  });

  test('a refusal has each issue at its path, and rules run', async () => {
    expect(refused(await add({ copies: 0, editors: [{ name: 'Bo', mentor: { name: '' } }] }))).toEqual([
      'book.editors.0.mentor.name too_small',
      'book.copies too_small',
    ]);
    expect(refused(await add({ title: 'Spam', copies: 3 }))).toEqual(['book custom']);
  });

  test('Optional refuses null, Nullable must be given, and Maybe takes both', async () => {
    expect(refused(await add({ language: null, isbn: undefined }))).toEqual([
      expect.stringMatching(/^book.language /),
      'book.isbn missing',
    ]);
    expect(got(await add({ lent: null })).lent).toBeNull();
  });

  test('a hand-written @Field gives the type, and the attribute still checks', async () => {
    expect(refused(await add({ series: 'seven' }))).toEqual([expect.stringMatching(/^book.series /)]);
  });

  test('arguments become one instance, with what it inherits', async () => {
    expect(got(await ask('{ got: search(text: "a", genres: [Poetry], like: null) }'))).toEqual({
      class: 'Search',
      first: 10,
      text: 'a',
      genres: ['poetry'],
    });
    expect(refused(await ask('{ search(text: "a", first: 51) }'))).toEqual(['first too_big']);
  });

  test('a partial model holds only what was sent', async () => {
    const changes = await ask('mutation { got: change(changes: { copies: 2 }) }');
    expect(got(changes)).toEqual({ class: 'BookChanges', copies: 2 });
  });

  test('a list of inputs becomes a list of instances', async () => {
    expect(got(await ask('mutation { got: reprint(all: [{}, { copies: 2 }]) }'))).toEqual([
      { class: 'Reprint', copies: 1 },
      { class: 'Reprint', copies: 2 },
    ]);
    expect(refused(await ask('mutation { reprint(all: [{}, { copies: 0 }]) }'))).toEqual([
      'all.1.copies too_small',
    ]);
  });

  test('a nullable input may be left out or null, and is built if it is given', async () => {
    expect(got(await ask('{ got: maybe }'))).toEqual({});
    expect(got(await ask('{ got: maybe(one: null) }'))).toEqual({ one: null });
    expect(got(await ask('{ got: maybe(one: {}) }'))).toEqual({ one: { class: 'Reprint', copies: 1 } });
    expect(refused(await ask('{ maybe(one: { copies: 0 }) }'))).toEqual(['one.copies too_small']);
    expect(got(await ask('{ got: sparse(rows: [[{}, null], null]) }'))).toEqual({
      rows: [[{ class: 'Reprint', copies: 1 }, null], null],
    });
  });

  test('a typePipe has the last word, on inputs and on scalars', async () => {
    expect(got(await ask('{ got: raw(all: [{ copies: 0 }]) }'))).toEqual([{ copies: 0 }]);
    expect(refused(await ask('{ scalars(to: "nobody", ids: [1]) }'))).toEqual([
      expect.stringMatching(/^to /),
    ]);
  });

  test('field resolvers and request-scoped resolvers are checked too', async () => {
    const works = (args) => ask(`{ book { author { works(${args}) } } }`);
    expect((await works('text: "a"')).data.book.author.works).toBe('[10,"Ada"]');
    expect(refused(await works('text: ""'))).toEqual(['text too_small']);
    expect(refused(await ask('{ scoped(all: [{ copies: 0 }]) }'))).toEqual(['all.0.copies too_small']);
  });

  test('a check may wait, and sees the request', async () => {
    expect(refused(await ask('{ search(text: "POST") }'))).toEqual(['text custom']);
  });

  test('neither a refusal nor an argument that GraphQL checks is logged', async () => {
    expect(got(await ask('{ got: scalars(to: "ada@example.com", ids: [1]) }'))).toEqual([
      'ada@example.com',
      [1],
    ]);
    refused(await add({ copies: 0 }));
    await server.send('GET /schema');
    expect(server.output()).not.toMatch(/WARN|ERROR/);
  });

  test('an object is written with its computed values, codecs and field resolvers', async () => {
    const fields = 'id url genre published tags prices shelf { room } author { e_mail initial letters }';
    expect(await ask(`{ book { ${fields} } }`)).toEqual({
      data: {
        book: {
          id: '7',
          url: '/books/7',
          genre: 'Crime',
          published: '1970-01-01T00:00:00.000Z',
          tags: ['old'],
          prices: ['12.50'],
          shelf: { room: 'attic' },
          author: { e_mail: 'ada@example.com', initial: 'A', letters: 3 },
        },
      },
    });
  });
});
