// One type can have several schemas, since a request may hold other things than a response. Each use is written
// separately, and those that turn out equal then share a component.
import { COERCE, type Def, type JsonSchema, VERIFY, writeSchema } from '@tt/core/internal';
import { discriminate } from './discriminator.js';
import { COMPONENTS, mapObjects, referencesIn, renameReferences } from './references.js';

export type Direction = 'input' | 'output';

interface Definition {
  /** The temporary `$ref` that points to the definition until it has its final name. */
  readonly reference: string;
  readonly title: string;
  readonly io: Direction;
  readonly schema: JsonSchema;
}

/**
 * Gives each reference a label. Two labels are equal if the titles, the schemas and all that they refer to are equal.
 */
function groupEqual(definitions: readonly Definition[]): Map<string, string> {
  let labels = new Map(definitions.map(({ reference, title }) => [reference, title]));
  for (;;) {
    const groups = new Map<string, string>();
    const finer = definitions.map(({ reference, schema }) => {
      const key = JSON.stringify([labels.get(reference), renameReferences(schema, labels)]);
      if (!groups.has(key)) groups.set(key, `${groups.size}`);
      return [reference, groups.get(key)!] as const;
    });
    if (groups.size === new Set(labels.values()).size) return labels;
    labels = new Map(finer);
  }
}

/** The schemas that tt adds to one document. */
export class Components {
  readonly #definitions: Definition[] = [];
  readonly #roots = new Set<JsonSchema>();
  readonly #target: 'openapi-3.0' | 'draft-2020-12';
  #uses = 0;

  constructor(version: string) {
    this.#target = version.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
  }

  /** Writes a type's schema. Its references are temporary until `finish` renames them. */
  write(def: Def, io: Direction, mode = io === 'input' ? COERCE : VERIFY): JsonSchema {
    const prefix = `tt:${this.#uses++}:`;
    const { schema, definitions } = writeSchema(def, {
      io,
      mode,
      prefix,
      target: this.#target,
      referToRoot: true,
      asSent: true,
    });
    for (const [title, each] of Object.entries(definitions)) {
      this.#definitions.push({ reference: prefix + title, title, io, schema: each });
    }
    return schema;
  }

  /** Includes a schema's components in the document even if nothing there refers to them. */
  keep(schema: JsonSchema): void {
    this.#roots.add(schema);
  }

  /** The definitions that the document reaches, those of responses first. */
  #reached(document: object): Definition[] {
    const reached = referencesIn([document, ...this.#roots]);
    const byReference = new Map<unknown, Definition>(this.#definitions.map((each) => [each.reference, each]));
    for (const reference of reached) {
      for (const further of referencesIn(byReference.get(reference)?.schema)) reached.add(further);
    }
    return this.#definitions
      .filter(({ reference }) => reached.has(reference))
      .sort((a, b) => Number(a.io === 'input') - Number(b.io === 'input'));
  }

  /** The document with its components. `nameFor` gives the name that a type's title should have. */
  finish<D extends { components?: { schemas?: object } }>(
    document: D,
    nameFor: (title: string) => string,
  ): D {
    const definitions = this.#reached(document);
    const labels = groupEqual(definitions);
    const taken = new Set(Object.keys(document.components?.schemas ?? {}));
    const names = new Map<string | undefined, string>();
    const ours = new Map<string, JsonSchema>();
    for (const { reference, title, io, schema } of definitions) {
      if (names.has(labels.get(reference))) continue;
      const wanted = nameFor(title);
      const base = io === 'input' && taken.has(wanted) ? `${wanted}Input` : wanted;
      let name = base;
      for (let count = 2; taken.has(name); count++) name = base + count;
      taken.add(name);
      names.set(labels.get(reference), name);
      ours.set(name, schema);
    }
    const final = new Map(
      [...labels].map(([reference, label]) => [reference, COMPONENTS + names.get(label)]),
    );
    const schemas = renameReferences(Object.fromEntries(ours), final);
    const components = { ...document.components, schemas: { ...document.components?.schemas, ...schemas } };
    return mapObjects(renameReferences({ ...document, components }, final), (each) =>
      discriminate(each, schemas),
    );
  }
}
