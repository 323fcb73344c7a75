import { BUILT_IN, cached, type Def, type JsonSchema, type SchemaWriter } from '@tt/core/internal';

/**
 * Makes a function that copies a type and applies `change` to it and to its members at any depth. The copies are good
 * only for writing schemas.
 */
export function makeTypeMapper(change: (def: Def) => Def): (def: Def) => Def {
  const mapped: (def: Def) => Def = cached((def: Def) => {
    const { kind, original, ...rest } = change(def);
    const through = (writer: SchemaWriter): SchemaWriter => ({
      ...writer,
      write: (member, mode) => writer.write(mapped(member), mode),
    });
    return {
      ...rest,
      original: original && mapped(original),
      kind: { ...kind, schema: kind.schema && ((writer) => kind.schema!(through(writer))) },
    };
  });
  return mapped;
}

/**
 * Clients should send a list as a list and a number as a number, though a pipe can read either from text. So the
 * built-in coercions are left out, except where JSON has no other form for the value.
 */
export const asSent = makeTypeMapper((def) => {
  const { kind, coercions } = def;
  if (kind.notJson) return def;
  // `Optional` would list blank text, and an intersection whatever any member reads from text. So their own schemas are
  // written without `BUILT_IN`, which their members still get.
  const schema = (writer: SchemaWriter): JsonSchema =>
    kind.schema!({ ...writer, mode: writer.mode & ~BUILT_IN });
  return {
    ...def,
    kind: (kind.wraps || kind.allOf) && kind.schema ? { ...kind, schema } : kind,
    coercions: coercions.filter((each) => !('read' in each)),
  };
});
