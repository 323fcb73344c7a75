import { findTag } from '../base-kinds/tags.js';
import { activeCoercions } from '../engine/assemble.js';
import { need, needOptions } from '../engine/declaring.js';
import { cached, type Def, type JsonSchema } from '../engine/def.js';
import { resolved } from '../engine/flags.js';
import { relevantMode } from '../engine/linker.js';
import { BUILT_IN, COERCE, PREPROCESS, SECRET, VERIFY } from '../engine/modes.js';
import { nameOf } from '../engine/names.js';
import { isChoice, isSensitive, spelledOutIn } from '../engine/secrets.js';
import { concealed } from './loosening.js';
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
  /**
   * The schema tells a client what to send: a list as a list and a number as a number, though both can be read from
   * text. So built-in coercions are left out, except where JSON has no other form for the value.
   */
  readonly asSent?: boolean;
}

/** Whether the kind's schema may list values: its own choices, or whatever another library writes. */
const listsValues = (def: Def): boolean => isChoice(def) || !!def.kind.callsOut;

const hasValuesToConceal = cached((root: Def) =>
  spelledOutIn(root).some((def) => listsValues(def) || def.annotations?.examples),
);

/** The mode in which a type is written. It has `SECRET` only where that makes a difference, and never for a model. */
function writingMode(def: Def, given: number): number {
  const isSecret = (given & SECRET || isSensitive(def)) && hasValuesToConceal(def);
  return (relevantMode(def, given) & ~SECRET) | (isSecret ? SECRET : 0);
}

/** The types of the key that tells a union's members apart. */
function tagTypesOf({ kind }: Def): (Def | undefined)[] {
  const members = kind.anyOf?.() ?? [];
  const tag = findTag(members);
  const open = members.filter((member) => !isSensitive(member) && !isSensitive(resolved(member)));
  const types = tag ? open.flatMap((member) => resolved(member).kind.fields?.().get(tag.key) ?? []) : [];
  // The literal of a lone member tells nothing apart, so it may be the very secret.
  return types.length > 1 ? types : [];
}

function annotationsOf({ annotations }: Def, mode: number): JsonSchema {
  return mode & SECRET ? concealed({ ...annotations }) : { ...annotations };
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
  // A tag names a form, as a key names a field, so it is a secret only if its own type says so.
  const tags = new Set<Def | undefined>();

  const body = (def: Def, mode: number): JsonSchema => {
    const annotations = annotationsOf(def, mode);
    if (mode & PREPROCESS && def.preprocess[0]) return { ...def.preprocess[0].schema, ...annotations };
    const { kind } = def;
    const secret = mode & SECRET;
    if (secret) for (const type of tagTypesOf(def)) tags.add(type);
    const inner = def.strictMembers ? VERIFY : mode & ~SECRET;
    const omitted = request.asSent && !kind.notJson ? BUILT_IN : 0;
    const writer = {
      io,
      // `Optional` would list blank text, and an intersection whatever any member reads from text.
      mode: kind.wraps || kind.allOf ? inner & ~omitted : inner,
      write: (member: Def, given = inner) => write(member, given | secret),
    };
    const ofKind = kind.schema?.(writer) ?? {};
    const own = def.constraints.reduce(
      (all, constraint) => mergeSchemas(all, constraint.schema ?? {}),
      secret && listsValues(def) ? concealed(ofKind) : ofKind,
    );
    // Of the forms that it takes, only those that can arrive as JSON are listed.
    const sources = activeCoercions(def, mode & ~omitted)
      .filter((each) => !each.from.kind.notJson)
      .map((each) => ('schema' in each && each.schema) || write(each.from, secret));
    const forms = kind.notJson ? sources : [own, ...sources];
    return { ...(forms.length > 1 ? { anyOf: forms } : (forms[0] ?? own)), ...annotations };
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
    const mode = writingMode(def, tags.has(def) ? given & ~SECRET : given);
    if (def.original?.hasOwnName) return { ...write(def.original, mode), ...annotationsOf(def, mode) };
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

  const mode = writingMode(root, request.mode);
  if (!request.referToRoot) refs.set(root, Object.assign([], { [mode]: '#' }));
  const schema = request.referToRoot ? write(root, mode) : body(root, mode);
  const resolve = (reference: unknown): JsonSchema | undefined =>
    reference === '#'
      ? schema
      : definitions.get((reference as string | undefined)?.slice(prefix.length) ?? '');
  const entries = Array.from(definitions, ([name, each]) => [name, retarget(each, target, resolve)] as const);
  return { schema: retarget(schema, target, resolve), definitions: Object.fromEntries(entries) };
}

/** A JSON Schema document that stands alone. */
export function schemaDocument(root: Def, options: SchemaOptions = {}, asSent?: boolean): JsonSchema {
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
  const { schema, definitions } = writeSchema(root, { io, target, mode, prefix: `#/${table}/`, asSent });
  const head = DIALECTS[target] ? { $schema: DIALECTS[target] } : {};
  return { ...head, ...schema, ...(Object.keys(definitions).length > 0 && { [table]: definitions }) };
}
