// What the command takes from a tsconfig.json.
import path from 'node:path';
import ts from 'typescript';
import { refuseDiagnostics } from './refusal.js';

/** The options that change what a module means. The others concern tsc's own output, and are ignored. */
const TAKEN = [
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'verbatimModuleSyntax',
  'preserveConstEnums',
  'stripInternal',
  'strict',
  'strictNullChecks',
  'noImplicitAny',
  'exactOptionalPropertyTypes',
  'noUncheckedIndexedAccess',
  'lib',
  'types',
  'typeRoots',
  'paths',
  'pathsBasePath',
  'baseUrl',
  'customConditions',
  'configFilePath',
  'jsxImportSource',
  'jsxFactory',
  'jsxFragmentFactory',
];

const NO_INPUTS = [18002, 18003];

function readConfig(file: string): ts.ParsedCommandLine | undefined {
  const host = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic: ts.Diagnostic) => refuseDiagnostics([diagnostic]),
  };
  const config = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
  const problems = config ? ts.getConfigFileParsingDiagnostics(config) : [];
  refuseDiagnostics(problems.filter(({ code }) => !NO_INPUTS.includes(code)));
  return config;
}

/** The tsconfig.json nearest to a file, or the one among its references that includes the file. */
function configFor(entry: string): ts.ParsedCommandLine | undefined {
  const file = ts.findConfigFile(path.dirname(entry), ts.sys.fileExists);
  const nearest = file === undefined ? undefined : readConfig(file);
  const hasEntry = (config?: ts.ParsedCommandLine): boolean =>
    !!config?.fileNames.some((name) => path.resolve(name) === entry);
  if (hasEntry(nearest)) return nearest;
  const referenced = nearest?.projectReferences?.map((each) =>
    readConfig(ts.resolveProjectReferencePath(each)),
  );
  return referenced?.find(hasEntry) ?? nearest;
}

function declaresGlobals(file: string): boolean {
  const text = file.endsWith('.d.ts') ? ts.sys.readFile(file) : undefined;
  return text !== undefined && (!/^(import|export)\b/m.test(text) || /^declare global\b/m.test(text));
}

/** The compiler options for an entry, and the ambient declaration files that its types may use without an import. */
export function tsconfigFor(entry: string): { options: ts.CompilerOptions; ambient: string[] } {
  const config = configFor(entry);
  const own = config?.options ?? {};
  const { target = ts.ScriptTarget.ES2022, useDefineForClassFields = target >= ts.ScriptTarget.ES2022 } = own;
  const options: ts.CompilerOptions = {
    strict: true,
    ...Object.fromEntries(TAKEN.filter((key) => own[key] !== undefined).map((key) => [key, own[key]])),
    useDefineForClassFields,
    jsx: own.jsx === ts.JsxEmit.React ? own.jsx : ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    newLine: ts.NewLineKind.LineFeed,
    allowJs: true,
    esModuleInterop: true,
    resolveJsonModule: true,
    noCheck: true,
    declaration: true,
    suppressOutputPathCheck: true,
  };
  return { options, ambient: config?.fileNames.filter(declaresGlobals) ?? [] };
}
