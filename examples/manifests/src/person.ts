import { Any, HashRef, NonEmptyStr, Optional, Str, toType } from '@tt/core';
import { has, Model, model } from '@tt/decorators';

const Parts = HashRef(Any);

/** An author or a contributor. Any part may be missing, and with `coerce` a blank one counts as none. */
@model({ is: 'ro', coerce: true, nulls: 'missing' })
export class Person extends Model<Person> {
  @has(Optional(NonEmptyStr)) readonly name?: string;
  @has(Optional(NonEmptyStr)) readonly email?: string;
  @has(Optional(NonEmptyStr)) readonly url?: string;

  /** Old packages write `mail` and `web`. */
  static BUILDARGS(given: unknown): unknown {
    if (!Parts.check(given)) return given;
    return { ...given, email: given.email || given.mail, url: given.url || given.web };
  }
}

/** Reads `Name <email> (url)`, or any part of it. */
function readPerson(text: string): Person {
  return new Person({
    name: text.split(/[<(]/, 1)[0]?.trim(),
    email: /<([^<>]*)>/.exec(text)?.[1]?.trim(),
    url: /\(([^()]*)\)/.exec(text)?.[1]?.trim(),
  });
}

/** A `Person`, given as an object or as a line of text. */
export const AnyPerson = toType(Person).plusCoercions(Str, readPerson);
