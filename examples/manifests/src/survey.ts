import path from 'node:path';
import type { Issue } from '@tt/core';
import type { Source } from './files.js';
import { Manifest } from './manifest.js';

export interface Survey {
  readonly built: { file: string; data: Record<string, unknown>; manifest: Manifest }[];
  readonly refused: { file: string; issues: Issue[] }[];
  readonly unreadable: { file: string; problem: string }[];
  /** Files such as `{ "type": "module" }`, which set up a folder inside an installed package. */
  readonly skipped: string[];
}

/** Whether a file lies in a subfolder of an installed package, and not at its root. */
function isInsidePackage(file: string): boolean {
  const parts = file.split(path.sep);
  const start = parts.lastIndexOf('node_modules') + 1;
  const rootLength = parts[start]?.startsWith('@') ? 3 : 2;
  return start > 0 && parts.length - start > rootLength;
}

/** Builds a `Manifest` from each source that can be one. */
export function survey(sources: readonly Source[]): Survey {
  const found: Survey = { built: [], refused: [], unreadable: [], skipped: [] };
  for (const source of sources) {
    if ('problem' in source) {
      found.unreadable.push(source);
      continue;
    }
    const { file, data } = source;
    const result = Manifest.safeParse(data);
    if (result.ok) found.built.push({ file, data: data as Record<string, unknown>, manifest: result.value });
    else if (isInsidePackage(file)) found.skipped.push(file);
    else found.refused.push({ file, issues: result.issues });
  }
  return found;
}
