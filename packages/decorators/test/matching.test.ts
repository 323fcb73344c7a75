import {
  classifier,
  Dict,
  Enum,
  Int,
  library,
  Literal,
  match,
  matcher,
  Obj,
  parameterised,
  Str,
  StrLength,
} from '@tt/core';
import { has, Model, model } from '@tt/decorators';

@model
class Cat extends Model<Cat> {
  @has(Literal('cat')) kind: string = 'cat';
}
@model
class Dog extends Model<Dog> {
  @has(Literal('dog')) kind: string = 'dog';
  @has(Int) age = 1;
}
@model
class Puppy extends Dog {
  @has(Enum('puppy', 'cat')) override kind: string = 'puppy';
}

const nameOf = (...types) => (matcher as any)(...types.map((type) => [type, () => type.name]), () => 'other');

test("a model's branch takes its instances, and builds none from data", () => {
  expect([new Dog(), new Cat(), { kind: 'dog', age: 1 }].map(nameOf(Cat, Dog))).toEqual([
    'Dog',
    'Cat',
    'other',
  ]);
  expect(match(new Dog(), [Cat, () => 0], [Dog, (dog) => dog.age])).toBe(1);
  expect(() => match({ kind: 'dog' }, [Cat, () => 0], [Dog, () => 1])).toThrow('expected Dog, got an object');
});

test('an instance of a subclass takes the first branch that it passes, whatever its tag', () => {
  const puppies = [new Puppy(), new Puppy({ kind: 'cat' })];
  expect(puppies.map(nameOf(Cat, Dog, Puppy))).toEqual(['Dog', 'Dog']);
  expect(puppies.map(nameOf(Cat, Puppy, Dog))).toEqual(['Puppy', 'Puppy']);
  expect(puppies.map(nameOf(Dog, Cat, Obj))).toEqual(['Dog', 'Dog']);
  expect(nameOf(Obj, Cat, Dog)(new Dog())).toBe('Obj');
});

test('models and plain objects may share a tag', () => {
  const Data = Dict({ kind: Literal('dog') }).named('Data');
  expect([new Dog(), { kind: 'dog' }].map(nameOf(Cat, Dog, Data))).toEqual(['Dog', 'Data']);
});

test('a classifier gives the nearest class', () => {
  expect([new Puppy(), new Dog()].map(classifier(Obj, Dog, Puppy))).toEqual([Puppy, Dog]);
});

test("an attribute's text can give parameters to a library's type, even before that is loaded", () => {
  @model
  class Line extends Model<Line> {
    @has('Shop::Sku[3]') sku!: string;
  }
  library('Shop', { Sku: parameterised(Str, (length: number) => StrLength(length, length)) });
  expect(new Line({ sku: 'TEA' }).sku).toBe('TEA');
  expect(() => new Line({ sku: 'TEAPOT' })).toThrow('Line.sku: expected Sku[3], got "TEAPOT"');
});
