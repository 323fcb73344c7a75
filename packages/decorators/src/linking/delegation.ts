// Links the checks for an attribute's delegated methods that change its value.
import {
  ANY,
  DECLARED,
  type Def,
  derive,
  expectedOf,
  type Linker,
  ownSecrecyOf,
  type Parser,
  PREPROCESS,
  SECRET,
  secrecyOf,
} from '@tt/core/internal';
import { mayReadThirdArgument } from '../compat/transpiled-source.js';
import type { Attribute } from '../describe/model-description.js';
import type { Slot } from '../runtime/model-plan.js';
import { type CollectionParts, makeCheckedDelegate } from '../runtime/mutations.js';

function takesCollections({ kind }: Def): boolean {
  return !kind.isPrimitive && !kind.values && kind.container !== 'object';
}

/** The type within that a collection must pass, where there is just one: as in `Optional(T)`, or `T.or(Str)`. */
function innerOf({ kind }: Def): Def | undefined {
  const candidates = kind.wraps ? [kind.wraps()] : (kind.anyOf?.().filter(takesCollections) ?? []);
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Whether parsing may convert a collection as a whole. */
function convertsWhole({ preprocess, coercions }: Def, mode: number): boolean {
  return (
    (preprocess.length > 0 && (mode & PREPROCESS) !== 0) ||
    ((mode & DECLARED) !== 0 && coercions.some((each) => 'convert' in each && takesCollections(each.from)))
  );
}

/** Takes the type apart from the outside in, or gives `undefined` if its members cannot be checked one by one. */
function linkParts(link: Linker, whole: Def, given: number): CollectionParts | undefined {
  const frames: Parser[] = [];
  const seen = new Set<Def>();
  let mode = given;
  let message: Def['message'];
  let sensitive = false;
  for (let def: Def | undefined = whole; def && !seen.has(def); def = innerOf(def)) {
    seen.add(def);
    if (convertsWhole(def, mode)) return undefined;
    mode |= ownSecrecyOf(def);
    if (def.strictMembers) mode &= SECRET;
    message ??= def.message;
    sensitive ||= !!def.sensitive;
    const { frame, members = [], keyType } = def.kind;
    const kind = frame?.() ?? ANY.kind;
    if (kind !== ANY.kind || def.constraints.length > 0) {
      // The frame visits no member, but it lists them, since a secret among them decides what its issues may show.
      const changes = { kind: { ...kind, members: [def] }, name: expectedOf(def), message, sensitive };
      frames.unshift(link.parser(derive(def, { ...changes, coercions: [], preprocess: [] }), mode & SECRET));
    }
    if (!frame) continue;
    return {
      frames,
      members: members.map((each) => link.parser(sensitive ? derive(each, { sensitive }) : each, mode)),
      hidesKeys: !!keyType && secrecyOf([keyType]) !== 0,
    };
  }
  return undefined;
}

export function linkDelegate(
  link: Linker,
  { def, options: { trigger } }: Attribute,
  mode: number,
  hasRules: boolean,
): Slot['delegate'] {
  return link.call(makeCheckedDelegate, {
    parts: linkParts(link, def, mode),
    isWatched: hasRules || !!trigger,
    keepsOld: !!trigger && (typeof trigger === 'string' || mayReadThirdArgument(trigger)),
  });
}
