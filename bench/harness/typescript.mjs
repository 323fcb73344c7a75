import ts from 'typescript';

const DIALECTS = {
  standard: {},
  legacy: { experimentalDecorators: true, emitDecoratorMetadata: true },
};

/** JavaScript as tsc writes it for Node 20, in one dialect of decorators. */
export function transpile(source, dialect, options) {
  const compilerOptions = { target: 'ES2022', module: 'ES2022', ...DIALECTS[dialect], ...options };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}
