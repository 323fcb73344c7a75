// What an editor knows of the built packages: their exports, and what it shows when a name is hovered.
import ts from 'typescript';
import { compilerOptionsFor } from './samples';

const documents = ts.createDocumentRegistry();

/** A language service for some files, which are given as a map from their paths to their texts. */
export function editorFor(files, legacy) {
  const readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const host = {
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => compilerOptionsFor(legacy),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => '1',
    getScriptFileNames: () => [...files.keys()],
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ''),
    getScriptVersion: () => '1',
  };
  const service = ts.createLanguageService(host, documents);
  const program = service.getProgram();

  return {
    program,
    errorsIn: (file) =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map((error) =>
        ts.flattenDiagnosticMessageText(error.messageText, '\n'),
      ),
    hover(name) {
      const info = service.getQuickInfoAtPosition(name.getSourceFile().fileName, name.getStart());
      return {
        summary: ts.displayPartsToString(info?.documentation),
        tags: (info?.tags ?? []).map((tag) => ({ name: tag.name, text: ts.displayPartsToString(tag.text) })),
      };
    },
  };
}

export function namesIn(node) {
  const names = ts.isIdentifier(node) ? [node] : [];
  ts.forEachChild(node, (child) => void names.push(...namesIn(child)));
  return names;
}
