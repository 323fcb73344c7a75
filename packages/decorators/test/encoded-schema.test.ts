import { Greppable } from '@tt/capabilities';
import { Html, Json, StrToArray, Uri } from '@tt/coerce';
import * as tt from '@tt/core';
import { decode, encode, toJSONSchema } from '@tt/core';
import { currentLinker, linkCoderEntry, toDef } from '@tt/core/internal';
import { computed, has, model, Model } from '@tt/decorators';

@model({ keys: 'snake_case', strict: true })
class User extends Model<User> {
  @has(tt.MapRef(tt.Enum('a'), tt.Bytes)) userFiles = new Map<'a', Uint8Array>();
  @has(tt.Optional(() => User)) boss?: User;
  @has(tt.Str, { hidden: true }) pin!: string;

  @computed(tt.Bool) get hasBoss() {
    return !!this.boss;
  }
}

describe("a model's schema", () => {
  test('for encoded data has the keys and the forms that encode writes', () => {
    expect(toJSONSchema(User, { io: 'encoded' })).toEqual({
      $schema: expect.any(String),
      type: 'object',
      properties: {
        user_files: {
          type: 'object',
          propertyNames: { type: 'string', const: 'a' },
          additionalProperties: { type: 'string', pattern: expect.any(String) },
        },
        boss: { $ref: '#' },
        has_boss: { type: 'boolean' },
      },
      required: ['user_files', 'has_boss'],
    });
    expect(toJSONSchema(User, { io: 'encoded', hidden: true }).required).toEqual([
      'user_files',
      'pin',
      'has_boss',
    ]);
  });

  test('for output lists computed values by name, and for strict input lets them through', () => {
    expect(toJSONSchema(User).required).toEqual(['userFiles', 'hasBoss']);
    expect(toJSONSchema(User, { io: 'input' })).toMatchObject({
      properties: { has_boss: { readOnly: true } },
      required: ['pin'],
    });
  });
});

test('with takesRows, an object with the attributes is encoded as an instance is, and nothing else of it', () => {
  const encodeRow = linkCoderEntry(currentLinker(), toDef(User), { encodes: true, takesRows: true });
  expect(encodeRow({ userFiles: new Map(), pin: '1', other: 1, boss: new User({ pin: '2' }) })).toEqual({
    user_files: {},
    boss: { user_files: {}, has_boss: false },
    has_boss: true,
  });
  expect(() => encodeRow({ userFiles: 1 })).toThrow(tt.ValidationError);
});

test.each<[any, unknown, unknown]>([
  [Html, '&amp;', '&amp;'],
  [Json, '"text"', '"text"'],
  [Json.by('decode', tt.SetRef(tt.BigInteger)), new Set([1n]), ['1']],
  [StrToArray.by(',', tt.DateRef), [new Date(0)], ['1970-01-01T00:00:00.000Z']],
  [Uri, new URL('https://example.org/a b'), 'https://example.org/a%20b'],
])('the converting type %s has the form of its result, and does not convert again', (type, value, data) => {
  expect(encode(type, value)).toEqual(data);
  expect(decode(type, data)).toEqual(value);
});

test('a capability needs a Codec', () => {
  expect(() => encode(Greppable, Greppable.parse([1]))).toThrow(/JSON cannot hold Greppable.*Codec/);
  const Items = tt.Codec(Greppable, tt.ArrayRef(tt.Int), {
    decode: Greppable.parse,
    encode: (items) => items.grep(() => true) as number[],
  });
  expect(encode(Items, decode(Items, [1, 2]))).toEqual([1, 2]);
});

describe('mistakes with @computed', () => {
  const loosely: any = computed;

  test('it goes on a getter, with a type alone', () => {
    expect(() => {
      @model
      class Wrong {
        @loosely(tt.Int) size = 1;
      }
      return Wrong;
    }).toThrow('Wrong.size: @computed goes on a getter, not on a field');
    expect(() => {
      @model
      class Wrong {
        @loosely(tt.Int, { hidden: true }) get size() {
          return 1;
        }
      }
      return Wrong;
    }).toThrow('only a type');
  });

  test("its key may not be an attribute's", () => {
    @model
    class Clash extends Model<Clash> {
      @has(tt.Int, { initArg: 'size' }) count = 1;
      @computed(tt.Int) get size() {
        return 2;
      }
    }
    expect(() => encode(Clash, new Clash())).toThrow('Clash.size and count would both be encoded as "size"');
  });
});
