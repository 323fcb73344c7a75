// A type is linked at its first use, and some mistakes show only then. Linking at start-up keeps them from failing requests.
import { currentLinker, type Def, reachable } from '@tt/core/internal';
import { descriptionOf, recordOf } from '@tt/decorators/internal';
import { modeOf } from '../pipes/parsing.js';
import type { Parameter } from './routes.js';

/** Links each model within a type and then calls `link`. Gives the message of what that throws. */
export function linkingProblem(def: Def, link: () => unknown): string | undefined {
  try {
    for (const { kind } of reachable(def)) if (kind.isModel) recordOf(kind.instancesOf!)!.plan();
    link();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : `${error}`;
  }
}

/** Says why no request could be parsed as this type. Each part is linked, since one behind `() => T` would wait. */
export function parsingProblem(def: Def, { type }: Parameter): string | undefined {
  return linkingProblem(def, () =>
    reachable(def).forEach((each) => currentLinker().parser(each, modeOf(type))),
  );
}

export function hasDrafts({ kind }: Def): boolean {
  return !!descriptionOf(kind.instancesOf)?.options.drafts;
}
