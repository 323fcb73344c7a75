import { TypeMetadataStorage } from '@nestjs/graphql';
import { type Def, flagsOf, type Kind, nameOf, processWide, SECRET } from '@tt/core/internal';

/** The enums that were made here: by their kind if a field gave the name, and by name and members in any case. */
const made = processWide('nestjs.graphqlEnums', () => new Map<Kind | string, object>());

export function isGraphQlName(name: unknown): boolean {
  return typeof name === 'string' && /^(?!__)[A-Za-z_]\w*$/.test(name);
}

function isMemberName(name: unknown): boolean {
  return isGraphQlName(name) && !['true', 'false', 'null'].includes(name as string);
}

function isRegistered(table: object | undefined): boolean {
  return TypeMetadataStorage.getEnumsMetadata().some(({ ref }) => ref === table);
}

/** Each value with its name, which is its key in a TypeScript enum, and otherwise the value itself. */
function membersOf({ table }: Kind, values: readonly unknown[]): [name: unknown, value: unknown][] {
  if (!table) return values.map((value) => [value, value]);
  // An enum of numbers also maps each number back to its name.
  return Object.entries(table).filter(([key, value]) => values.includes(value) && Number.isNaN(+key));
}

/**
 * The object by which Nest knows the enum of these values: the one that `registerEnumType` was given, or else a new one.
 * There is none for a single value, for a secret's choices, or for values that GraphQL cannot name.
 */
export function enumOf(def: Def, values: readonly unknown[], fieldName: string): object | undefined {
  const { kind, hasOwnName } = def;
  if (isRegistered(kind.table)) return kind.table;
  const members = membersOf(kind, values);
  const name = hasOwnName ? nameOf(def).replace(/\W/g, '') : fieldName;
  const isNameable = members.length >= values.length && members.every(([each]) => isMemberName(each));
  if (!isNameable || (values.length < 2 && !kind.table) || flagsOf(def) & SECRET) return undefined;

  const key = JSON.stringify([name, members]);
  const ref =
    (hasOwnName ? undefined : made.get(kind)) ?? made.get(key) ?? (Object.fromEntries(members) as object);
  if (!isRegistered(ref)) {
    made.set(key, ref);
    TypeMetadataStorage.addEnumMetadata({ ref, name, valuesMap: {} });
  }
  if (!hasOwnName) made.set(kind, ref);
  return ref;
}
