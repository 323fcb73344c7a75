import { NonEmptyStr, Optional, Str, toType } from '@tt/core';
import { has, Model, model } from '@tt/decorators';

/** An author or a contributor. With `coerce`, a blank email or URL counts as none. */
@model({ is: 'ro', coerce: true })
export class Person extends Model<Person> {
  @has(NonEmptyStr) readonly name!: string;
  @has(Optional(NonEmptyStr)) readonly email?: string;
  @has(Optional(NonEmptyStr)) readonly url?: string;
}

/** Reads `Name <email> (url)`, in which only the name is needed. */
function readPerson(text: string): Person {
  return new Person({
    name: text.split(/[<(]/, 1)[0]?.trim(),
    email: /<([^<>]*)>/.exec(text)?.[1]?.trim(),
    url: /\(([^()]*)\)/.exec(text)?.[1]?.trim(),
  });
}

/** A `Person`, given as an object or as a line of text. */
export const AnyPerson = toType(Person).plusCoercions(Str, readPerson);
