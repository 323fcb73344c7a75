import { cached, type Def, type SchemaWriter } from '@tt/core/internal';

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
