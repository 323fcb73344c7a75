import path from 'node:path';
import type { Issue } from '@tt/core';
import type { Source } from './files.js';
import type { Manifest } from './manifest.js';
import { salvage } from './salvage.js';

export interface Faulty {
  readonly file: string;
  readonly issues: Issue[];
}

export interface Survey {
  readonly built: { file: string; data: Record<string, unknown>; manifest: Manifest }[];
  /** Those of the built that had values left out. */
  readonly partial: Faulty[];
  readonly refused: Faulty[];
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
  const found: Survey = { built: [], partial: [], refused: [], unreadable: [], skipped: [] };
  for (const source of sources) {
    if ('problem' in source) {
      found.unreadable.push(source);
      continue;
    }
    const { file, data } = source;
    const result = salvage(data);
    const isPackage = result.ok && result.manifest.name && result.manifest.version;
    if (!isPackage && isInsidePackage(file)) found.skipped.push(file);
    else if (!result.ok) found.refused.push({ file, issues: result.issues });
    else {
      found.built.push({ file, data: data as Record<string, unknown>, manifest: result.manifest });
      if (result.leftOut.length > 0) found.partial.push({ file, issues: result.leftOut });
    }
  }
  return found;
}
