// A model cannot inherit class-validator's checks or hold a class that has them, nor the other way round.
import { type Class, type Classes, familyOf, isModel, lineOf } from '../reading/classes.js';
import { findAll, Unsure } from '../reading/syntax.js';
import ts from 'typescript';

/** Classes that are converted together or not at all. */
export interface Group {
  readonly members: readonly Class[];
  /** The reasons that stand against each member. */
  readonly doubts: Map<Class, Unsure[]>;
}

function hasChecks(target: Class): boolean {
  return lineOf(target).some(({ isValidated }) => isValidated);
}

/** The classes that a parent expression names, where it is no class or mapped type: a mixin's arguments, for one. */
function obscureParents(classes: Classes, { doubt }: Class): Class[] {
  return doubt ? findAll(doubt.node, ts.isIdentifier).flatMap((name) => classes.namedBy(name) ?? []) : [];
}

export function groupsOf(classes: Classes): Group[] {
  const links = new Map(classes.all.map((each) => [each, new Set<Class>()]));
  const link = (a: Class, b: Class): void => {
    links.get(a)!.add(b);
    links.get(b)!.add(a);
  };
  for (const each of classes.all) {
    const { parent } = each;
    const parentHasFields =
      parent && lineOf(parent).some(({ fields, isValidated }) => fields.length > 0 || isValidated);
    if (parentHasFields && familyOf(lineOf(each).at(-1)!).some(({ isValidated }) => isValidated))
      link(each, parent);
    const held = each.fields.flatMap((field) => classes.nestedIn(field));
    for (const other of [...held, ...obscureParents(classes, each)].filter(hasChecks)) link(each, other);
  }

  const groups: Group[] = [];
  const placed = new Set<Class>();
  for (const start of classes.all.filter(({ isValidated }) => isValidated)) {
    if (placed.has(start)) continue;
    const members = new Set([start]);
    for (const member of members) links.get(member)!.forEach((other) => members.add(other));
    members.forEach((member) => placed.add(member));
    const doubts = [...members]
      .filter(isModel)
      .map((each) => [each, [new Unsure(each.node, 'it is a model already')]] as const);
    groups.push({ members: [...members], doubts: new Map(doubts.map(([each, list]) => [each, [...list]])) });
  }
  return groups;
}
