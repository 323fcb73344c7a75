import { ArrayRef, Int, SetRef, Str } from '@tt/core';
import { copyWith, has, model, Model } from '@tt/decorators';

@model
class Price extends Model<Price> {
  @has(ArrayRef(Int)) history: number[] = [];
  @has(Int, { trigger: (self: Price, cents: number) => void self.history.push(cents) }) cents!: number;
}

@model
class Note extends Model<Note> {
  @has(Str) text!: string;
  @has(SetRef(Str)) versions = new Set<string>();

  BUILD() {
    this.versions.add(this.text);
  }
}

test("a copy's trigger does not change the original's list", () => {
  const price = new Price({ cents: 1 });
  expect(copyWith(price, { cents: 2 }).history).toEqual([1, 2]);
  expect(price.history).toEqual([1]);
});

test('a copy shares its lists if no trigger or BUILD runs', () => {
  const price = new Price({ cents: 1 });
  expect(copyWith(price, {}).history).toBe(price.history);
});

test("a copy's BUILD does not change the original's Set", () => {
  const note = new Note({ text: 'a' });
  expect([...copyWith(note, { text: 'b' }).versions]).toEqual(['a', 'b']);
  expect([...note.versions]).toEqual(['a']);
});
