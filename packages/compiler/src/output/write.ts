import fs from 'node:fs';
import path from 'node:path';
import { messageOf, Refusal, displayPath } from '../project/refusal.js';
import type { Changes } from './changes.js';

/** Makes all of the changes or none: every text is written aside first, and each move can be taken back. */
export function applyChanges(out: string, changes: Changes): void {
  const undo: (() => void)[] = [];
  const makeFolder = (folder: string): void => {
    const made = fs.mkdirSync(folder, { recursive: true });
    if (made) undo.push(() => fs.rmSync(made, { recursive: true }));
  };
  const move = (from: string, to: string): void => {
    fs.renameSync(from, to);
    undo.push(() => fs.renameSync(to, from));
  };
  try {
    makeFolder(out);
    const aside = fs.mkdtempSync(path.join(out, '.tt-'));
    undo.push(() => fs.rmSync(aside, { recursive: true }));
    const steps = [...changes].map(([file, text], index) => {
      const fresh = path.join(aside, `new-${index}`);
      if (text !== undefined) fs.writeFileSync(fresh, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
      return { file, old: path.join(aside, `old-${index}`), fresh: text === undefined ? undefined : fresh };
    });
    for (const { file, old, fresh } of steps) {
      makeFolder(path.dirname(file));
      if (fs.existsSync(file)) move(file, old);
      if (fresh) move(fresh, file);
    }
    undo.length = 0;
    fs.rmSync(aside, { recursive: true });
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw new Refusal(`cannot write to ${displayPath(out)}: ${messageOf(error)}`);
  }
}
