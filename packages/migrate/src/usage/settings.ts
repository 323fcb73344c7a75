// The options under which classes are validated, which decide what their decorators mean.
import type ts from 'typescript';
import type { Options, Symbols } from '../reading/symbols.js';
import { flagOf, placeOf, Unsure } from '../reading/syntax.js';

export interface Settings {
  /** The pipe or the call that has them. There is none for the defaults. */
  readonly node?: ts.Node;
  /** Whether the program's own code supplies the data, which may then hold instances and `undefined`. */
  readonly isByHand: boolean;
  readonly whitelist: boolean;
  readonly forbidNonWhitelisted: boolean;
  readonly forbidUnknownValues: boolean;
  readonly enableImplicitConversion: boolean;
  readonly transform: boolean;
  /** Why no model can match them. */
  readonly doubt?: Unsure;
}

export type Flag = Exclude<keyof Settings, 'node' | 'doubt'>;

/** What is assumed where nothing is found. It keeps every field, as class-validator does by default. */
export const DEFAULTS: Settings = {
  isByHand: false,
  whitelist: false,
  forbidNonWhitelisted: false,
  forbidUnknownValues: false,
  enableImplicitConversion: false,
  transform: true,
};

const UNMATCHED = [
  'skipMissingProperties',
  'skipNullProperties',
  'skipUndefinedProperties',
  'groups',
  'expectedType',
  'excludeExtraneousValues',
  'strategy',
  'excludePrefixes',
  'ignoreDecorators',
  'targetMaps',
  'version',
];

function read(symbols: Symbols, node: ts.Node, defaults: Settings, give: () => Options): Settings {
  try {
    const options = give();
    const flag = (name: Flag): boolean => {
      const given = options.get(name);
      const value = given ? flagOf(symbols.valueOf(given)) : defaults[name];
      if (value === undefined) throw new Unsure(given!, `${name} is known only when the program runs`);
      return value;
    };
    const unmatched = UNMATCHED.find((name) => options.has(name) && flagOf(options.get(name)) !== false);
    if (unmatched) throw new Unsure(node, `it is validated with ${unmatched}, which a model does not have`);
    return {
      node,
      isByHand: defaults.isByHand,
      whitelist: flag('whitelist'),
      forbidNonWhitelisted: flag('whitelist') && flag('forbidNonWhitelisted'),
      forbidUnknownValues: flag('forbidUnknownValues'),
      enableImplicitConversion: flag('enableImplicitConversion'),
      transform: flag('transform'),
    };
  } catch (error) {
    if (error instanceof Unsure) return { ...DEFAULTS, node, doubt: error };
    throw error;
  }
}

export function settingsOfPipe(symbols: Symbols, node: ts.Node, given: ts.Expression | undefined): Settings {
  return read(symbols, node, { ...DEFAULTS, transform: false }, () => {
    const options = symbols.optionsOf(given);
    return new Map([...options, ...symbols.optionsOf(options.get('transformOptions'))]);
  });
}

/** The settings of a call of `validate` or its kin, on what a call of `plainToInstance` made. `version` is class-validator's. */
export function settingsOfCalls(
  symbols: Symbols,
  check: ts.CallExpression,
  build: ts.CallExpression,
  version: string,
): Settings {
  // It is off by default before 0.14, and in 0.14.0 and 0.14.1 if the call has no options at all.
  const isLenient =
    /^0\.(\d|1[0-3])\./.test(version) || (/^0\.14\.[01]$/.test(version) && !check.arguments[1]);
  const give = (): Options =>
    new Map([...symbols.optionsOf(check.arguments[1]), ...symbols.optionsOf(build.arguments[2])]);
  return read(symbols, check, { ...DEFAULTS, isByHand: true, forbidUnknownValues: !isLenient }, give);
}

/** The value of a flag under all of a class's settings. A model is the same everywhere, so they must agree. */
export function agreed(all: readonly Settings[], flag: Flag, at: ts.Node): boolean {
  const [on, off] = [true, false].map((value) => all.find((settings) => settings[flag] === value));
  if (!on?.node || !off?.node) return !!on;
  throw new Unsure(
    at,
    `it is validated with ${flag} at ${placeOf(on.node)}, and without at ${placeOf(off.node)}`,
  );
}
