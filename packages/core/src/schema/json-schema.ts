import { activeCoercions } from '../engine/assemble.js';
import { need, needOptions } from '../engine/declaring.js';
import type { Def, JsonSchema } from '../engine/def.js';
import { relevantMode } from '../engine/linker.js';
import { COERCE, PREPROCESS, VERIFY } from '../engine/modes.js';
import { nameOf } from '../engine/names.js';
import { mergeSchemas } from './merge.js';
import { DIALECTS, retarget, type SchemaTarget } from './targets.js';

/** The options of `toJSONSchema`. */
export interface SchemaOptions {
  /** `'output'` (the default) describes what passes `check`; `'input'` describes what `parse` takes. */
  readonly io?: 'input' | 'output';
  /** `'draft-2020-12'` unless given. */
  readonly target?: SchemaTarget;
}

export interface SchemaRequest extends Required<SchemaOptions> {
  /** The coercions to allow for. */
  readonly mode: number;
  /** What a `$ref` has before a definition's name. */
  readonly prefix: string;
  /** A named root becomes a definition too, for a document that holds many schemas. */
  readonly referToRoot?: boolean;
}

/** A type's schema, and apart from it the definitions that it refers to. */
export function writeSchema(
  root: Def,
  request: SchemaRequest,
): { schema: JsonSchema; definitions: Record<string, JsonSchema> } {
  const { io, target, prefix } = request;
  const definitions = new Map<string, JsonSchema>();
  const refs = new Map<Def, string[]>();
  const open = new Set<Def>();

  const body = (def: Def, mode: number): JsonSchema => {
    if (mode & PREPROCESS && def.preprocess[0]) return { ...def.preprocess[0].schema, ...def.annotations };
    const inner = def.strictMembers ? VERIFY : mode;
    const writer = { io, mode: inner, write: (member: Def, given = inner) => write(member, given) };
    const own = def.constraints.reduce(
      (all, constraint) => mergeSchemas(all, constraint.schema ?? {}),
      def.kind.schema?.(writer) ?? {},
    );
    // Of the forms that it takes, only those that can arrive as JSON are listed.
    const sources = activeCoercions(def, mode)
      .filter((each) => !each.from.kind.notJson)
      .map((each) => ('schema' in each && each.schema) || write(each.from, VERIFY));
    const forms = def.kind.notJson ? sources : [own, ...sources];
    return { ...(forms.length > 1 ? { anyOf: forms } : (forms[0] ?? own)), ...def.annotations };
  };

  const reserve = (def: Def, mode: number): string => {
    const base = def.hasOwnName ? nameOf(def).replace(/[^\w.-]+/g, '_') : 'Recursive';
    let name = base;
    for (let count = 2; definitions.has(name); count++) name = base + count;
    definitions.set(name, {});
    const byMode = refs.get(def) ?? [];
    refs.set(def, byMode);
    byMode[mode] = prefix + name;
    return name;
  };

  const write = (def: Def, given: number): JsonSchema => {
    const mode = relevantMode(def, given);
    if (def.original?.hasOwnName) return { ...write(def.original, mode), ...def.annotations };
    if (!refs.get(def)?.[mode]) {
      if (!def.hasOwnName && !open.has(def)) {
        open.add(def);
        const schema = body(def, mode);
        open.delete(def);
        if (!refs.get(def)?.[mode]) return schema;
      } else {
        const name = reserve(def, mode);
        definitions.set(name, body(def, mode));
      }
    }
    return { $ref: refs.get(def)![mode] };
  };

  const mode = relevantMode(root, request.mode);
  if (!request.referToRoot) refs.set(root, Object.assign([], { [mode]: '#' }));
  const schema = request.referToRoot ? write(root, mode) : body(root, mode);
  const entries = Array.from(definitions, ([name, each]) => [name, retarget(each, target)] as const);
  return { schema: retarget(schema, target), definitions: Object.fromEntries(entries) };
}

/** A JSON Schema document that stands alone. */
export function schemaDocument(root: Def, options: SchemaOptions = {}): JsonSchema {
  needOptions(options, 'toJSONSchema', ['io', 'target']);
  const { io = 'output', target = 'draft-2020-12' } = options;
  need(io === 'input' || io === 'output', 'toJSONSchema', "an io of 'input' or 'output'", io);
  need(
    Object.hasOwn(DIALECTS, target),
    'toJSONSchema',
    `a target among ${Object.keys(DIALECTS).join(', ')}`,
    target,
  );
  const table = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const mode = io === 'input' ? COERCE : VERIFY;
  const { schema, definitions } = writeSchema(root, { io, target, mode, prefix: `#/${table}/` });
  const head = DIALECTS[target] ? { $schema: DIALECTS[target] } : {};
  return { ...head, ...schema, ...(Object.keys(definitions).length > 0 && { [table]: definitions }) };
}
