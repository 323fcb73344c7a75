// Says what a route cannot do with the output of `tt compile`.
import { CONSTRUCT, type Def, reachable, TEXT } from '@tt/core/internal';
import { type ModelPlan, recordOf } from '@tt/decorators/internal';
import { compiledClassOf } from '../pipes/compiled.js';
import { modeOf } from '../pipes/parsing.js';
import type { Parameter } from './routes.js';

const OPERANDS = Symbol.for('tt.operands');

type CompiledType = { readonly name: string; readonly [OPERANDS]?: () => { flags: number }[] };

/** The name of a compiled model, or of a compiled type that holds one. */
function compiledNameOf(def: Def): string | undefined {
  const type = def.kind.callsOut ? (def.kind.parameters?.[0] as CompiledType | undefined) : undefined;
  const holdsModel = type?.[OPERANDS]?.().some(({ flags }) => flags & CONSTRUCT);
  return holdsModel ? type!.name : compiledClassOf(def)?.name;
}

function compiledPlanOf(def: Def): ModelPlan | undefined {
  const Class = compiledClassOf(def);
  return Class && recordOf(Class)!.plan();
}

/** Says which part of a response is compiled, and so has no attributes for `encode` to go by. */
export function compiledProblem(root: Def): string | undefined {
  // A set grows while it is walked, so each type is visited once, even in a cycle.
  const written = new Set([root]);
  for (const def of written) {
    const name = compiledNameOf(def);
    if (name)
      return `${name} is from tt compile, so its attributes cannot be read. Leave it out of tt compile, or call encode in its own module and drop @Returns`;
    const { wire, model, members = [], lateMembers } = def.kind;
    const shown = model?.().fields.flatMap((field) => (field.hidden ? [] : field.def));
    // A codec writes its value itself.
    for (const member of shown ?? [...members, ...(lateMembers?.() ?? [])]) if (!wire) written.add(member);
  }
  return undefined;
}

/** Warns of a compiled model inside the type of a query or a path. Only the whole of a parameter can be told that it is text. */
export function textWarning(def: Def, { type }: Parameter): string | undefined {
  if (!(modeOf(type) & TEXT) || compiledClassOf(def)) return undefined;
  const name = [...reachable(def)]
    .filter((each) => !compiledPlanOf(each)?.settlesCoercion)
    .map(compiledNameOf)
    .find(Boolean);
  return (
    name &&
    `${name} is from tt compile, so inside another type it refuses text for a number or a date. ` +
      'If its model lacks coerce: true, add that, or leave it out of tt compile'
  );
}

/** Warns of a compiled model that has `@verify`. */
export function contextWarning(def: Def): string | undefined {
  const plan = [...reachable(def)]
    .map(compiledPlanOf)
    .find((each) => each?.hasAsyncVerify ?? each?.rules?.some((rule) => rule.call));
  return (
    plan &&
    `${plan.name} is from tt compile, so its rules get no context. If they need one, leave it out of tt compile`
  );
}
