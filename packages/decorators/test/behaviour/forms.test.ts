import {
  ArrayRef,
  Bool,
  Dict,
  Email,
  FileRef,
  HashRef,
  Int,
  NonEmptyStr,
  Nullable,
  Optional,
  Str,
} from '@tt/core';
import { has, model, Model, partialOf, pickOf, signatureFor } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const query = (text) => new URLSearchParams(text);

@model
class Line extends Model<Line> {
  @has(Str) sku!: string;
  @has(Int) qty = 1;
}

@model
class Order extends Model<Order> {
  @has(ArrayRef(Line)) lines: Line[] = [];
  @has(Optional(HashRef(Int))) limits?: Record<string, number>;
  @has(Optional(ArrayRef(Int)), { initArg: 'user.ids' }) userIds?: number[];
  @has(Bool) gift = false;
  @has(Optional(ArrayRef(FileRef({ types: ['image/*'], maxBytes: 4 })))) photos?: File[];
  @has(Optional(Line), { initArg: null }) bonus?: Line;
}

const Basket = Dict({ first: Line, ids: ArrayRef(Int) });

@model({ strict: true })
class Filter extends Model<Filter> {
  @has(ArrayRef(Int)) ids!: number[];
  @has(Optional(Str)) owner?: string;

  static BUILDARGS({ 'owner[name]': name, ...rest }) {
    return { ids: [], ...rest, owner: name };
  }
}

@model({ coerce: true })
class Settings extends Model<Settings> {
  @has(Int) PORT = 80;
  @has(NonEmptyStr, { default: 'localhost' }) HOST!: string;
  @has(ArrayRef(Int), { default: () => [1] }) RETRIES!: number[];
  @has(Str) PREFIX = '/';
  @has(Nullable(Int)) LIMIT: number | null = 5;
}

@model
class Person extends Model<Person> {
  @has(NonEmptyStr) name!: string;
  @has(Email) email!: string;
  @has(Int) age!: number;
}

@model({ nulls: 'missing' })
class Profile extends Model<Profile> {
  @has(Str) name!: string;
  @has(Int) level = 1;
  @has(Optional(Str)) bio?: string;
  @has(Nullable(Int)) age: number | null = 30;
}

const PickedProfile = pickOf(Profile, ['level']);
const PartialPerson = partialOf(Person);

class Pager {
  @signatureFor([{ isa: Int, default: 1, coerce: true }])
  page(number?) {
    return number;
  }
}

describe('nested keys', () => {
  test('build nested models, under parse and new alike', () => {
    const form = query(
      'lines[0][sku]=a&lines[0][qty]=2&lines[1].sku=b&limits[eu]=3&user.ids[]=4&gift=0&gift=1',
    );
    const lines = [
      { sku: 'a', qty: 2 },
      { sku: 'b', qty: 1 },
    ];
    expect(Order.parse(form)).toEqual({ lines, limits: { eu: 3 }, userIds: [4], gift: true });
    expect(new Order(form).lines[1]).toBeInstanceOf(Line);
  });

  test('of an attribute are an issue where they do not fit it, and others are dropped', () => {
    expect(issuesIn(Order.safeParse(query('gift[x]=1&lines[3][qty]=1&other[x]=1')))).toEqual([
      'lines.3.sku:missing',
      'gift:type',
    ]);
    expect(issuesIn(Order.safeParse(query('gift=1&gift[x]=1')))).toEqual(['gift:key']);
  });

  test('reach no attribute that input cannot set, nor one by its own name where it has an initArg', () => {
    expect(new Order(query('bonus[sku]=a&userIds=1'))).toEqual({ lines: [], gift: false });
  });

  test('a model inside a Dict knows that a form is all text', () => {
    expect(Basket.parse(query('first[sku]=a&first[qty]=2&ids[0]=1'))).toEqual({
      first: { sku: 'a', qty: 2 },
      ids: [1],
    });
  });

  test('are read before BUILDARGS, which can still ask for them as they were sent', () => {
    expect(Filter.parse(query('ids[]=1&ids[]=2&owner[name]=Ada'))).toEqual({ ids: [1, 2], owner: 'Ada' });
  });
});

test('a file input is missing when empty, and a list of one when it has one file', () => {
  const withFile = (file) => {
    const form = new FormData();
    form.append('photos', file);
    return form;
  };
  expect(Order.parse(withFile(new File([], ''))).photos).toBeUndefined();
  expect(
    Order.parse(withFile(new File(['1234'], 'a.png', { type: 'image/png' }))).photos!.map(({ name }) => name),
  ).toEqual(['a.png']);
  expect(issuesIn(Order.safeParse(withFile(new File(['12345'], 'a.png', { type: 'image/png' }))))).toEqual([
    'photos.0:too_big',
  ]);
});

describe('blank text', () => {
  test('gives the default where the attribute coerces and its type refuses it', () => {
    const blanks = { PORT: '', HOST: '', RETRIES: ' ', PREFIX: '', LIMIT: '' };
    expect(Settings.parse(blanks)).toEqual({
      PORT: 80,
      HOST: 'localhost',
      RETRIES: [1],
      PREFIX: '',
      LIMIT: null,
    });
    expect(Line.parse(query('sku=a&qty=')).qty).toBe(1);
    expect(new Pager().page('')).toBe(1);
  });

  test('is refused where the attribute does not coerce, and in a write', () => {
    expect(issuesIn(Line.safeParse({ sku: 'a', qty: '' }))).toEqual(['qty:type']);
    expect(issuesFrom(() => (new Settings({}).PORT = '' as any))).toEqual(['PORT:type']);
  });

  test('is missing for a required attribute, unless its length is what is wrong', () => {
    const blanks = query('name=&email=&age=');
    expect(issuesIn(Person.safeParse(blanks))).toEqual(['name:too_small', 'email:missing', 'age:missing']);
    expect(issuesIn(PartialPerson.safeParse(blanks))).toEqual(['name:too_small']);
  });
});

describe("nulls: 'missing'", () => {
  test('takes a null that the type refuses as not given', () => {
    expect({ ...Profile.parse({ name: 'a', level: null, bio: null, age: null }) }).toStrictEqual({
      name: 'a',
      level: 1,
      age: null,
    });
    expect(issuesIn(Profile.safeParse({ name: null }))).toEqual(['name:missing']);
    expect(PickedProfile.parse({ level: null }).level).toBe(1);
  });

  test('leaves writes, and other models, as they are', () => {
    expect(issuesFrom(() => (new Profile({ name: 'a' }).level = null as any))).toEqual(['level:type']);
    expect(issuesIn(Line.safeParse({ sku: 'a', qty: null }))).toEqual(['qty:type']);
  });
});
