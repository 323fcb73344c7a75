// The JSON Schema of the encoded form. A type is copied with kinds that describe what `encode` gives, and the copy is
// written as any type is.
import { cached, type Def, define, derive, type JsonSchema, type SchemaWriter } from '../engine/def.js';
import { DefinitionError } from '../runtime/errors.js';
import {
  encodedChoice,
  isLeftOut,
  isOwnForm,
  leaderOf,
  modelOf,
  NULL,
  shapeOf,
  sortsOf,
  UNDEFINED,
  whyFormless,
  wireOf,
} from './shapes.js';

type Write = (def: Def) => JsonSchema;

/** Allows for the `null` that is written in place of `undefined`. */
function asItem(def: Def, schema: JsonSchema): JsonSchema {
  return (sortsOf(def) & (UNDEFINED | NULL)) === UNDEFINED ? { anyOf: [schema, { type: 'null' }] } : schema;
}

function containerSchema({ kind }: Def, writer: SchemaWriter, write: Write): JsonSchema {
  const fields = kind.fields?.();
  const hasRest = !!kind.members!.at(-1)?.kind.slurps;
  const writeMember = (member: Def): JsonSchema =>
    fields && !hasRest && isLeftOut(member) ? write(member) : asItem(member, write(member));
  const schema = kind.schema!({ ...writer, write: writeMember });
  if (!fields) return schema;
  const required = [...fields].filter(([, def]) => !isLeftOut(def)).map(([key]) => key);
  return { ...schema, required: required.length > 0 ? required : undefined };
}

function kindSchema(def: Def, withHidden: boolean, writer: SchemaWriter, write: Write): JsonSchema {
  const { kind } = def;
  switch (shapeOf(kind)) {
    case 'text':
      return kind.schema?.(writer) ?? { type: 'string', pattern: kind.text!.pattern.source };
    case 'wire':
      return asItem(wireOf(kind).type, write(wireOf(kind).type));
    case 'model': {
      const fields = modelOf(kind).fields.filter(({ hidden }) => withHidden || !hidden);
      const required = fields.filter(({ optional }) => !optional).map(({ path }) => path);
      return {
        type: 'object',
        properties: Object.fromEntries(fields.map((field) => [field.path, write(field.def)])),
        ...(required.length > 0 && { required }),
      };
    }
    case 'container':
      return containerSchema(def, writer, write);
    case 'wrapper':
    case 'union':
      return kind.schema!({ ...writer, write });
    case 'intersection':
      return isOwnForm(def) ? kind.schema!(writer) : write(leaderOf(kind.allOf!));
    case 'choices': {
      const values = kind.values!.filter((value) => value !== undefined);
      if (values.every((value) => value === encodedChoice(value))) return kind.schema?.(writer) ?? {};
      return { enum: [...new Set(values.map(encodedChoice))] };
    }
    default:
      return kind.schema?.(writer) ?? {};
  }
}

/** For each setting of `hidden`, the function that copies a type. Each type is copied once, so recursion is seen. */
function makeCopier(withHidden: boolean): (def: Def) => Def {
  const copyOf: (def: Def) => Def = cached((def: Def) => {
    // A type with no name may stay as it is, but a definition must not be written twice under two names.
    if (def.hasOwnName && isOwnForm(def)) return def;
    const schema = (writer: SchemaWriter): JsonSchema =>
      kindSchema(def, withHidden, writer, (member) => writer.write(copyOf(member)));
    return derive(def, {
      kind: { ...def.kind, schema, notJson: false },
      original: def.original && copyOf(def.original),
    });
  });
  return copyOf;
}

const copiers = [makeCopier(false), makeCopier(true)] as const;

/** A description whose output schema is that of what `encode` gives for this one. */
export function encodedDef(def: Def, withHidden: boolean): Def {
  const mistake = whyFormless(def, withHidden);
  if (mistake) throw new DefinitionError(mistake);
  const copy = copiers[withHidden ? 1 : 0](def);
  if ((sortsOf(def) & (UNDEFINED | NULL)) !== UNDEFINED) return copy;
  return define({ ...copy.kind, schema: (writer) => asItem(def, writer.write(copy)) });
}
