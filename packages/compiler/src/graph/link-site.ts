// Links the value of each site that the output keeps, and adds it to the graph of the support file.
import {
  DEF,
  type Def,
  isPlainObject,
  isReference,
  type Keyed,
  LIBRARY,
  LIBRARY_FUNCTION,
  LINK_MATCHER,
  linkCoderEntry,
  linkEncode,
  type Linker,
  linkMatch,
  toDef,
  whyNotCoded,
} from '@tt/core/internal';
import {
  type Constructor,
  describeSignature,
  knownShape,
  linkSignature,
  type ShapeLinker,
  type SignatureDescription,
  signatureOf,
} from '@tt/decorators/internal';
import ts from 'typescript';
import { movedParts, movedPartsOfClass } from '../loading/instrument.js';
import type { Observations } from '../loading/observations.js';
import { messageOf, Refusal, refusalAt } from '../project/refusal.js';
import {
  makeArgumentsChecker,
  makeBodyWrapper,
  makeArgsPosChecker,
  makeArgsChecker,
} from '../runtime/signatures.js';
import { plainFieldsOf } from '../sites/class-fields.js';
import { classNameOf, type DecoratedClass } from '../sites/decorated-classes.js';
import type { SiteFinder } from '../sites/finder.js';
import { hintOf, membersRead, type Site } from '../sites/site.js';
import { ClassLinker, layersOf } from './link-class.js';
import { isPlainData } from './data.js';
import { Graph } from './graph.js';
import type { GraphNode } from './nodes.js';
import { Recorder } from './recorder.js';
import { type EntryName, isEntry, TypeLinker } from './link-type.js';
import { UserValues } from './user-values.js';

function isCoercionNamed(name: string, value: unknown): boolean {
  return isPlainObject(value) && value.name === name && 'from' in value && 'convert' in value;
}

export class SiteLinker {
  readonly graph: Graph;
  readonly userValues: UserValues;
  readonly #recorder = new Recorder();
  readonly #types = new TypeLinker(this.#recorder);
  readonly #classes = new ClassLinker(this.#recorder, this.#types);
  /** Maps a class that a decorator wrapped to the class that wraps it. */
  readonly #outers = new Map<unknown, Constructor>();

  constructor(
    private readonly finder: SiteFinder,
    private readonly observations: Observations,
  ) {
    this.userValues = new UserValues(finder, observations);
    this.graph = new Graph(this.#recorder, this.userValues, (value) => this.#standIn(value));
    const fields = new Map<unknown, string[] | undefined>();
    for (const { node, value } of observations.bindings) {
      const layers = typeof value === 'function' ? layersOf(value as Constructor) : [];
      layers.slice(1).forEach((inner, index) => this.#outers.set(inner, layers[index]!));
      if (ts.isClassDeclaration(node.parent))
        fields.set(layers.at(-1), plainFieldsOf(finder.checker, node.parent));
    }
    const link: ShapeLinker = this.#recorder.link;
    link.shapeOf = (description) => knownShape(description, (Class) => fields.get(Class));
  }

  site(site: Site): GraphNode {
    const { node, form } = site;
    const { link } = this.#recorder;
    return this.#link(
      node,
      movedParts(this.finder, site),
      hintOf(node) || node.getText().replace(/\(.*/s, ''),
      (value) => {
        if (form === 'signature')
          return link.call(makeBodyWrapper, this.#signaturePlan(signatureOf(value as object)!));
        if (form === 'value') return this.#usedPartOf(value, membersRead(node));
        if (form === 'match') {
          const types = (value as unknown[]).map((type) => toDef(type, form));
          return linkMatch(link, types, site.laterArguments!.length > types.length);
        }
        if (form === 'parserFor') return this.#types.parserMaker(toDef(value, form));
        if (form === 'encode' || form === 'decode') return this.#coder(toDef(value, form), form === 'encode');
        const spec = form === 'args' ? { named: value } : { positional: value };
        const plan = this.#signaturePlan(describeSignature(spec, { subject: '', owner: form }));
        return form === 'args' ? link.call(makeArgsChecker, plan) : link.call(makeArgsPosChecker, plan);
      },
    );
  }

  /** Whether a site that has been linked gives plain data that is not frozen, which the code around it could change. */
  givesData({ node }: Site): boolean {
    const value = this.observations.valueOf(node);
    return !Object.isFrozen(value) && isPlainData(value);
  }

  definer(decorated: DecoratedClass): GraphNode {
    const { node, signatures } = decorated;
    return this.#link(node, movedPartsOfClass(decorated), `define${classNameOf(node)}`, (Class) =>
      this.#classes.definer(Class as Constructor, signatures.length),
    );
  }

  #link(
    node: ts.Node,
    moved: readonly ts.Node[],
    name: string,
    link: (value: unknown) => unknown,
  ): GraphNode {
    if (!this.observations.has(node)) {
      const obstacle = moved.map((part) => this.finder.obstacleIn(part, new Set())).find(Boolean)!;
      throw refusalAt(
        obstacle.node,
        `this declaration cannot be settled at build time, because ${obstacle.reason}: ` +
          'declare it from constants, and let a where test read what varies',
      );
    }
    try {
      const made = this.graph.add(link(this.observations.valueOf(node)));
      made.name ??= name;
      return made;
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const what = ts.isClassLike(node) ? `the class ${classNameOf(node)}`.trim() : 'this';
      throw refusalAt(node, `${what} cannot be compiled: ${messageOf(error)}`);
    }
  }

  #coder(def: Def, encodes: boolean): unknown {
    const { link } = this.#recorder;
    const mistake = whyNotCoded(def, { encodes });
    if (mistake) throw new Error(mistake);
    return encodes ? linkEncode(link, def) : linkCoderEntry(link, def, { encodes });
  }

  #signaturePlan(description: SignatureDescription): () => ReturnType<typeof linkSignature> {
    const { link } = this.#recorder;
    return this.#recorder.later('signature', () => linkSignature(link, description));
  }

  /** Cuts a site's value down to the `members` that the code around it reads, if those are known. */
  #usedPartOf(value: unknown, members: readonly string[] | undefined): unknown {
    const only = (read: (key: string) => unknown): Keyed =>
      Object.fromEntries(members!.map((key) => [key, read(key)]));
    if (isReference(value) && DEF in value)
      return members?.every(isEntry)
        ? only((key) => this.#types.entry(toDef(value), key as EntryName))
        : value;
    if (isPlainObject(value) && !(LIBRARY in value)) {
      // A library's exports may include coercions, and functions that make types. Only declarations have a use for those.
      const kept = Object.entries(value).filter(
        ([key, each]) => members?.includes(key) ?? !(this.#makesTypes(each) || isCoercionNamed(key, each)),
      );
      if (!members || members.every((key) => Object.hasOwn(value, key)))
        return Object.fromEntries(kept.map(([key, each]) => [key, this.#needCompilable(each)]));
    }
    return this.#needCompilable(value);
  }

  #makesTypes(value: unknown): boolean {
    return typeof value === 'function' && !(DEF in value) && !!this.graph.supportOf(value);
  }

  #needCompilable(value: unknown): unknown {
    const isUsable =
      isPlainData(value) ||
      Array.isArray(value) ||
      isPlainObject(value) ||
      this.#standIn(value) !== undefined;
    if (isUsable) return value;
    throw new Error(
      typeof value === 'function'
        ? 'it is a function of tt that declares things, which is gone at run time: call it, or use it as a decorator, where you name it'
        : 'only types, libraries, models and plain data are there at run time: do not export it, or use it in other code',
    );
  }

  #standIn(value: unknown): unknown {
    if (!isReference(value)) return undefined;
    const holder = value as {
      [DEF]?: Def;
      [LIBRARY_FUNCTION]?: { type: object; method: EntryName };
      [LINK_MATCHER]?: (link: Linker) => unknown;
    };
    const { [DEF]: def, [LIBRARY_FUNCTION]: method, [LINK_MATCHER]: linkMatcher } = holder;
    if (linkMatcher) return linkMatcher(this.#recorder.link);
    if (def) return this.#types.type(def);
    if (method) return this.#types.entry(toDef(method.type), method.method);
    if (LIBRARY in value)
      return Object.freeze({ name: value.name, exports: this.#usedPartOf(value.exports, undefined) });
    const description = signatureOf(value);
    if (description?.subject === '')
      return this.#recorder.link.call(makeArgumentsChecker, this.#signaturePlan(description));
    return this.#classes.standIn(value, this.#outers.get(value));
  }
}
