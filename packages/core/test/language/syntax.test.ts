import * as tt from '@tt/core';
import { DefinitionError, t } from '@tt/core';

describe('text stands for the type that code would make', () => {
  const { ArrayRef, Dict, Enum, Int, IntRange, Not, Num, NumRange, Optional, Slurpy, Str, Tuple } = tt;
  test.each<[string, any]>([
    ['Int|Str&~Num', Int.or(Str.and(Not(Num)))],
    ['(Int|Str)&Num', Int.or(Str).and(Num)],
    ['~(Int|Str)', Not(Int.or(Str))],
    ['~~Int', Not(Not(Int))],
    ['\n ArrayRef [ Int ,\t1 , 3 , ] ', ArrayRef(Int, 1, 3)],
    ['ArrayRef[]', ArrayRef],
    ['Tuple[]', Tuple()],
    ['Dict[]', Dict({})],
    ['Tuple[Int,Optional[Str],slurpy ArrayRef[Num]]', Tuple(Int, Optional(Str), Slurpy(ArrayRef(Num)))],
    [`Dict[a=>Int,"b c"=>Str,'d',Num,slurpy Any]`, Dict({ a: Int, 'b c': Str, d: Num }, Slurpy(tt.Any))],
    ['Dict[slurpy=>Int,true=>Int,Str=>Int,007=>Int]', Dict({ slurpy: Int, true: Int, Str: Int, '007': Int })],
    ['Dict[größe=>Int,$ref=>Str]', Dict({ größe: Int, $ref: Str })],
    [`Enum[red,Int,'it\\'s',"a\\tb\\u0041\\x{1F600}\\$"]`, Enum('red', 'Int', "it's", 'a\tbA😀$')],
    ['Enum[qw(a b  c),q{d e}]', Enum('a', 'b', 'c', 'd e')],
    [
      'Enum[1,-2.5,1e+21,1e-7,-0x10,1_000,5n,true,null]',
      Enum(1, -2.5, 1e21, 1e-7, -16, 1000, 5n, true, null),
    ],
    ['Enum[a,a,a]', Enum('a')],
    ['Literal[undefined]', tt.Literal(undefined)],
    ['IntRange[1,5,1,0]', IntRange(1, 5, { minExclusive: true })],
    ['IntRange[1,5,false,true]', IntRange(1, 5, { maxExclusive: true })],
    ['NumRange[undef,.5]', NumRange(undefined, 0.5)],
    ['NumRange[-Infinity,2]', NumRange(undefined, 2)],
    ['StrMatch[/^[/\\]],\\/|x$/iu]', tt.StrMatch(/^[/\]],\/|x$/iu)],
    ['StrMatch[qr/^(\\d)$/,Tuple[Int]]', tt.StrMatch(/^(\d)$/, Tuple(Int))],
    ['DelimitedStr[",",undefined,2]', tt.DelimitedStr(',', undefined, 2)],
    ['HasMethods[push,"pop"]', tt.HasMethods('push', 'pop')],
    ['Bitfield[RED=>1,BLUE=>0x4]', tt.Bitfield({ RED: 1, BLUE: 4 })],
    ['Map[Str,Item]', tt.HashMap(Str, tt.Any)],
    ['Object|StrictNum', tt.Obj.or(Num)],
    [
      'Standard::Int|Types::Standard::Map|Types::Common::String::SimpleStr',
      tt.Union(Int, tt.HashMap, tt.SimpleStr),
    ],
  ])('%s', (text, type) => {
    expect(t(text).name).toBe(type.name);
    expect(t(text).equals(type)).toBe(true);
    expect(t(type.name as string).equals(type)).toBe(true);
  });
});

test('a bare name gives the very type', () => {
  expect(t('Int')).toBe(tt.Int);
  expect(t('ArrayRef')).toBe(tt.ArrayRef);
});

test('a type made from text coerces', () => {
  expect(t('Dict[ids=>ArrayRef[Int],on=>Bool]').parse({ ids: '7', on: 'no' })).toEqual({
    ids: [7],
    on: false,
  });
});

test.each([
  ['', 1, 'expected a type, but the text ends'],
  ['Int|', 5, 'expected a type'],
  ['Int Str', 5, 'expected "|", "&" or the end'],
  ['Int]', 4, 'expected "|", "&" or the end'],
  ['(Int', 5, 'expected ")"'],
  ['ArrayRef[Int', 13, 'expected "," or "]"'],
  ['Tuple[Int,,Str]', 11, 'expected a type'],
  ['Int|42', 5, 'expected a type'],
  ['ArrayRef[Itn]', 10, 'unknown type "Itn"; did you mean "Int"?'],
  ['arrayref', 1, 'did you mean "ArrayRef"?'],
  ['Objet', 1, 'did you mean "Object"?'],
  ['Int|Zebra::', 5, 'unknown class "Zebra::"; register it with addClass'],
  ['InstanceOf["Function"]', 12, 'unknown class'],
  ['constructor', 1, 'unknown type'],
  ['__proto__', 1, 'unknown type'],
  ['Int[]', 1, 'Int takes no parameters; a list of them is ArrayRef[Int]'],
  ['Enum', 1, 'Enum needs parameters'],
  ['Enum[]', 1, 'Enum needs one or more'],
  ['Enum["a]', 6, 'this " is never closed'],
  ['Enum["\\x{110000}"]', 6, 'Invalid code point'],
  ['Int;', 4, 'unexpected ;'],
  ['Maybe[HashRef[Str,Int]]', 7, 'HashRef needs one type: for keys too, use HashMap'],
  ['ArrayRef[Int,1,2,3]', 1, 'at most 3 parameters'],
  ['IntRange[1,2,0,0,0]', 1, 'at most 4 parameters'],
  ['IntRange[1,5,2]', 1, 'true or false'],
  ['IntRange[5,1]', 1, 'a maximum of at least its minimum'],
  ['Literal[1,2]', 1, 'at most 1 parameter'],
  ['Dict[a=>Int,a=>Str]', 1, 'no key twice'],
  ['Dict[a=>]', 1, 'a value after each key'],
  ['Dict[slurpy Any,a=>Int]', 1, 'key=>value pairs'],
  ['Bitfield[A=>1,2]', 1, 'Bitfield needs'],
  ['StrMatch[/(/]', 10, 'Invalid regular expression'],
  ['StrMatch[qr/\\Aa\\z/]', 10, 'JavaScript syntax'],
])('%j is refused at column %i', (text, column, problem) => {
  expect(() => t(text)).toThrow(DefinitionError);
  expect(() => t(text)).toThrow(`at column ${column}: `);
  expect(() => t(text)).toThrow(problem);
});

test('an error points at the place, in a bounded excerpt', () => {
  expect(() => t('ArrayRef[Itn]')).toThrow('\n  ArrayRef[Itn]\n           ^');
  const long = `${'Int|\n'.repeat(500)}Wrong${'|Str'.repeat(500)}`;
  expect(() => t(long)).toThrow(/^[^\n]+\n[^\n]{1,140}\n +\^$/);
});

test('what is not text is refused', () => {
  expect(() => t(undefined as any)).toThrow(DefinitionError);
});

test('text may have 10,000 characters and no more', () => {
  expect(t('Int'.padEnd(10_000))).toBe(tt.Int);
  expect(t(`${'Int|'.repeat(2499)}Str`).check('a')).toBe(true);
  expect(() => t('Int'.padEnd(10_001))).toThrow('longer than 10,000');
});

test.each([
  ['ArrayRef[', ']'],
  ['(', ')'],
  ['~', ''],
  ['slurpy ', ''],
])('%s nests 64 levels deep and no more', (open, close) => {
  const nested = (levels) => `${open.repeat(levels)}Int${close.repeat(levels)}`;
  expect(t(nested(64)).check('text')).toBe(false);
  expect(() => t(nested(65))).toThrow('more than 64 levels');
  expect(() => t(nested(900))).toThrow('more than 64 levels');
});
