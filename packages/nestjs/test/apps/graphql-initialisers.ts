// Models with no decorator of Nest's, so that either dialect can transpile them.
import { ArrayRef, Bool, Enum, Int, Nullable, Num, PositiveInt, Str } from '@tt/core';
import { computed, has, model, Model, pickOf } from '@tt/decorators';
import { ModelArgs, ModelInput, ModelObject } from '@tt/nestjs/graphql';

enum Genre {
  Crime = 'crime',
  Poetry = 'poetry',
}

export const settings = { copies: 1, genre: Genre.Crime, isBig: true };

@ModelObject('Book')
@ModelInput('Literals')
@model
export class Literals extends Model<Literals> {
  @has(PositiveInt) copies = 1;
  @has(Num) offset = -0.5;
  @has(Str) mark = '}; // "this"';
  @has(Bool) lent = false;
  @has(Nullable(Str)) isbn = null;
  @has(ArrayRef(Str)) tags = ['a', 'b'];
  @has(Enum(Genre).named('Genre')) genre = Genre.Crime;
  @computed(Bool) get isMarked() {
    return /['}]/.test(this.mark);
  }
}

@model
@ModelInput('Changing')
export class Changing extends pickOf(Literals, ['copies', 'offset']) {
  @has(Num) override offset = settings.copies - 1.5;
  @has(Int) fromSetting = settings.copies;
  @has(Int) century = Math.floor(new Date().getFullYear() / 100);
  @has(Bool) rarely = Math.random() < 1e-9;
  @has(Str) text = `${settings.copies}`;
  @has(ArrayRef(Int)) list = [1, settings.copies];
  @has(Enum(Genre).named('Genre')) genre = settings.genre;
}

@ModelInput('Replaced')
@model
export class Replaced extends Model<Replaced> {
  @has(Int) copies = 1;
  constructor(args) {
    super(args);
    if (!settings.isBig) this.shrink();
  }
  shrink() {
    this.copies = 0;
  }
}

@model
@ModelArgs()
export class Inputs extends Model<Inputs> {
  @has(Literals) literals!: Literals;
  @has(Changing) changing!: Changing;
  @has(Replaced) replaced!: Replaced;
}
