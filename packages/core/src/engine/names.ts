import { withoutChoices } from '../runtime/secrets.js';
import { shorten } from '../runtime/text.js';
import { cached, type Def, isDef } from './def.js';
import { hasSecretChoices } from './secrets.js';

/** A plain value as the type language writes it. */
export function literalName(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** `head[parameters]`. An omitted parameter is `undefined`, or is left out at the end. */
export function nameWithParameters(head: string, parameters: readonly unknown[] = []): string {
  const count = parameters.map((parameter) => parameter !== undefined).lastIndexOf(true) + 1;
  const names = parameters.slice(0, count).map((each) => (isDef(each) ? nameOf(each) : literalName(each)));
  return count === 0 ? head : `${head}[${names.join(',')}]`;
}

/** A type's name. It is bounded, because types that share members can have names of exponential length. */
export const nameOf: (def: Def) => string = cached(({ name, kind }: Def) => {
  if (typeof name === 'string') return name;
  return shorten((name ?? kind.name)?.() ?? nameWithParameters(kind.id, kind.parameters), 10_000);
});

/** The name, in brackets if it binds less tightly than the operator beside it. */
export function operandName(def: Def, precedence: number): string {
  const loose = def.name === undefined && (def.kind.precedence ?? precedence) < precedence;
  return loose ? `(${nameOf(def)})` : nameOf(def);
}

/** The name as it may be shown, which is without the choices of a sensitive type. */
export const shownNameOf: (def: Def) => string = cached((def: Def) => {
  const concealed = withoutChoices(nameOf(def));
  return concealed !== nameOf(def) && hasSecretChoices(def) ? concealed : nameOf(def);
});

/** The name as an issue gives it. A caller who knows that the type holds no secret can spare the search for one. */
export function expectedOf(def: Def, mayHoldSecret = true): string {
  return shorten(mayHoldSecret ? shownNameOf(def) : nameOf(def), 200);
}

/** The name that starts each line of the type's errors. It is empty unless the user named the type. */
export function subjectOf(def: Def): string {
  return def.hasOwnName ? nameOf(def) : '';
}

/** A name for a generated function, such as `checkOrder`. */
export function functionName(verb: string, name: string): string {
  return verb + /^\w*/.exec(name)![0];
}
