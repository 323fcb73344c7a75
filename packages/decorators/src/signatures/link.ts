import {
  ASYNC,
  BUILT_IN,
  expectedOf,
  type Fault,
  flagsOf,
  type Linker,
  linkWaitingParser,
  restParser,
  secrecyOf,
  shorten,
} from '@tt/core/internal';
import {
  type Overload,
  type Parameter,
  type Parameters,
  parametersOf,
  type SignatureDescription,
  type Value,
} from './signature-description.js';
import { linkAdviser } from '../linking/coercion-advice.js';
import { notGivenParser } from '../runtime/not-given.js';
import { generateShortcut } from './generate-shortcut.js';
import { refuseAsync } from './async-types.js';
import type {
  LinkedOverload,
  LinkedNames,
  LinkedParameter,
  LinkedValue,
  SignaturePlan,
} from './runtime/signature-plan.js';
import { arityOf, buildsAsync, coerces, mayBeLeftOut, mayWait } from './traits.js';

/** Links parsers whose values stay as they were checked while the call waits for any of these. */
function waitingLinker(link: Linker, values: readonly Value[]): Linker {
  const waits = values.filter(mayWait).map(({ def }) => def);
  if (waits.length === 0) return link;
  return { ...link, parser: (def, mode) => linkWaitingParser(link, def, mode, waits) };
}

function linkValue(link: Linker, value: Value): LinkedValue {
  return {
    parse: link.parser(value.def, value.mode),
    adviser: linkAdviser(link, value.def, value.mode),
    coerces: coerces(value),
    buildsAsync: buildsAsync(value),
  };
}

/** `args` links at each call, and there a spread that adds keys costs several times what `assign` does. */
function linkParameter(link: Linker, parameter: Parameter, index: number): LinkedParameter {
  const linked = linkValue(link, parameter);
  const hasDefaultForBlank = parameter.fallback !== undefined && parameter.mode & BUILT_IN;
  return Object.assign(linked, {
    parse: hasDefaultForBlank ? link.call(notGivenParser, linked.parse, { blanks: true }) : linked.parse,
    key: parameter.name ?? index,
    expected: expectedOf(parameter.def),
    optional: mayBeLeftOut(parameter),
    fallback: parameter.fallback,
  });
}

function namesText({ parameters, rest }: Parameters): string {
  const names = parameters.map(({ name, def }) => `${name}: ${expectedOf(def)}`);
  return shorten(`{ ${[...names, ...(rest ? [expectedOf(rest.def)] : [])].join(', ')} }`, 200);
}

function linkNames(link: Linker, named: Parameters): LinkedNames {
  const parameters = named.parameters.map((parameter, index) =>
    Object.assign(linkParameter(link, parameter, index), {
      key: parameter.name!,
      spellings: [parameter.name!, ...parameter.aliases],
    }),
  );
  return {
    parameters,
    known: new Set(parameters.flatMap(({ spellings }) => spellings)),
    rest: named.rest && linkValue(link, named.rest),
    fault: {
      code: 'type',
      expected: namesText(named),
      message: 'must be an object of named arguments',
      params: { reason: 'named-arguments' },
      secret:
        secrecyOf([...named.parameters, ...(named.rest ? [named.rest] : [])].map(({ def }) => def)) !== 0,
    },
  };
}

function linkRest(link: Linker, rest: Parameter): LinkedOverload['rest'] {
  const fault: Fault = { ...rest.def.kind.fault, expected: expectedOf(rest.def) };
  return { ...linkValue(link, rest), parse: restParser(link, rest.def, rest.mode, fault), name: rest.name };
}

function linkOverload(link: Linker, overload: Overload): LinkedOverload {
  const { parameters, rest } = overload.positional;
  const { named, tail } = overload;
  const types = [...parameters, ...(rest ? [rest] : []), ...tail].map(({ def }) => expectedOf(def));
  if (named) types.splice(parameters.length, 0, namesText(named));
  return {
    positional: parameters.map((parameter, index) => linkParameter(link, parameter, index)),
    rest: rest && linkRest(link, rest),
    named: named && linkNames(link, named),
    tail: tail.length > 0 ? tail.map((parameter, index) => linkParameter(link, parameter, index)) : undefined,
    ...arityOf(overload),
    expected: shorten(`(${types.join(', ')})`, 200),
  };
}

/** The plan that `wrapFunction` and `listChecker` run. It holds only data and what `link` made. */
export function linkSignature(link: Linker, description: SignatureDescription): SignaturePlan {
  const { subject, overloads, returns, async } = description;
  refuseAsync(description, (def) => (flagsOf(def) & ASYNC) !== 0);
  const forArguments = async ? waitingLinker(link, overloads.flatMap(parametersOf)) : link;
  return {
    subject,
    overloads: overloads.map((overload) => linkOverload(forArguments, overload)),
    returns: returns && linkValue(waitingLinker(link, [returns]), returns),
    awaitsArguments: async && overloads.flatMap(parametersOf).some(mayWait),
    awaitsResult: returns !== undefined && mayWait(returns),
    shortcut: link.generates ? generateShortcut(link, description) : undefined,
  };
}
