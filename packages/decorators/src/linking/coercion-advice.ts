// Links the tests of whether `coerce: true` would have converted a value. They run none of the user's code.
import {
  BUILT_IN,
  type Checker,
  COERCE,
  CONSTRUCT,
  DECLARED,
  type Def,
  expectedOf,
  flagsOf,
  isPlainObject,
  isPure,
  type Linker,
  PREPROCESS,
  SECRET,
} from '@tt/core/internal';
import { type Adviser, makeAdviser, parsedChecker, readChecker } from '../runtime/coercion-advice.js';

/** The kinds of coercion that a type has and a mode leaves out. */
function unusedIn(mode: number, def: Def): number {
  return flagsOf(def) & (BUILT_IN | CONSTRUCT | DECLARED) & ~mode;
}

/** The type, and those that `next` leads to from it, as far as its coercions reach. */
function within(root: Def, next: (kind: Def['kind']) => readonly Def[] | undefined): Def[] {
  const reached = new Set([root]);
  for (const { kind, strictMembers } of reached)
    if (!strictMembers && !kind.isModel) next(kind)?.forEach((each) => reached.add(each));
  return [...reached];
}

/** A test for each unused coercion of the type itself, and of the types that it gives the whole value to. */
function linkSourceTests(link: Linker, root: Def, mode: number): Checker[] {
  const takers = within(root, (kind) => kind.anyOf?.());
  const builds = !(mode & CONSTRUCT) && takers.some(({ kind }) => kind.isModel);
  const tests = takers
    .flatMap(({ coercions }) => coercions)
    .filter((each) => !(mode & ('read' in each ? BUILT_IN : DECLARED)) && isPure(each.from))
    .map((each) =>
      'read' in each
        ? link.call(readChecker, link.checker(each.from), each.read, each.argument)
        : link.checker(each.from),
    );
  return builds ? [...tests, isPlainObject] : tests;
}

/** A type with none of the user's code is simply tried. Of any other it is known only that a coercion applies. */
function linkTests(link: Linker, def: Def, mode: number): Checker[] {
  if (!unusedIn(mode, def) || flagsOf(def) & SECRET) return [];
  return isPure(def) && !(flagsOf(def) & (DECLARED | PREPROCESS))
    ? [link.call(parsedChecker, link.parser(def, COERCE))]
    : linkSourceTests(link, def, mode);
}

/** The adviser of an attribute or a parameter, unless its mode runs all the coercions that its type has. */
export function linkAdviser(link: Linker, root: Def, mode: number): Adviser | undefined {
  if (!unusedIn(mode, root)) return undefined;
  const linkAll = (): [string, Checker][] =>
    within(root, (kind) => kind.lateMembers?.() ?? kind.members).flatMap((def) =>
      linkTests(link, def, mode).flatMap((test) =>
        // An intersection's findings are those of its members.
        within(def, (kind) => kind.allOf).map((each): [string, Checker] => [expectedOf(each), test]),
      ),
    );
  return link.call(makeAdviser, link.later(linkAll));
}
