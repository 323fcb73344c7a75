import { DefinitionError, FileRef, t, toJSONSchema } from '@tt/core';

const file = (type, bytes = 1) => new File(['x'.repeat(bytes)], 'upload', { type });

test('FileRef takes a File, and nothing that only looks like one', () => {
  expect(FileRef.check(file(''))).toBe(true);
  const others = [new Blob(['x']), Object.create(File.prototype), { name: 'a', size: 1, type: '' }, 'a.png'];
  expect(others.map((each) => FileRef.getMessage(each))).toEqual(others.map(() => 'must be a file'));
});

test('types are matched without case or parameters, and may end in a star', () => {
  const Upload = FileRef({ types: ['image/*', 'Text/CSV'] });
  expect(['image/png', 'text/csv; charset=utf-8'].map((type) => Upload.check(file(type)))).toEqual([
    true,
    true,
  ]);
  expect(['', 'image', 'image/', 'text/csvx'].some((type) => Upload.check(file(type)))).toBe(false);
  expect(Upload.validate(file('text/html'))).toMatchObject([
    {
      code: 'format',
      message: 'must be a file of type image/* or text/csv',
      params: { format: 'file', types: ['image/*', 'text/csv'] },
    },
  ]);
});

test('maxBytes is the largest size that passes', () => {
  const Small = FileRef({ maxBytes: 3 });
  expect(Small.check(file('', 3))).toBe(true);
  expect(Small.validate(file('', 4))).toMatchObject([
    { code: 'too_big', params: { maximum: 3, unit: 'byte' } },
  ]);
  expect(Small.isSubtypeOf(FileRef)).toBe(true);
});

test.each<any>([
  { types: [] },
  { types: 'image' },
  { types: ['.png'] },
  { types: ['*/*'] },
  { maxBytes: -1 },
  { maxBytes: '1MB' },
  { maxSize: 1 },
  5,
])('%j is a mistake', (options) => {
  expect(() => FileRef(options)).toThrow(DefinitionError);
});

test('its schema is binary', () => {
  expect(toJSONSchema(FileRef({ maxBytes: 3 }), { target: 'openapi-3.0', io: 'input' })).toEqual({
    type: 'string',
    format: 'binary',
  });
});

test('its name can be read back by the type language', () => {
  const { name } = FileRef({ types: ['image/*'], maxBytes: 3 });
  const Read = t(name);
  expect(
    [file('image/png', 3), file('image/png', 4), file('text/csv')].map((each) => Read.check(each)),
  ).toEqual([true, false, false]);
  expect(t('FileRef').check(file(''))).toBe(true);
});
