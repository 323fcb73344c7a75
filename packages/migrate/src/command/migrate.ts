import type { Nulls } from '../converting/context.js';
import { planFor } from '../planning/plan.js';
import { writeAll } from '../project/files.js';
import { MigrationError } from '../project/paths.js';
import { Project } from '../project/project.js';
import { reportOf } from './report.js';

export interface Request {
  readonly paths: readonly string[];
  readonly write: boolean;
  readonly nulls: Nulls;
}

/** A project of this many files takes long enough to be told that it is being read. */
const MANY_FILES = 200;
const QUIET_MILLISECONDS = 2000;

/** Makes a function that prints a line of progress, unless the run is young or has just printed one. */
function makeProgress(): (text: string) => void {
  let last = Date.now();
  return (text) => {
    if (Date.now() - last < QUIET_MILLISECONDS) return;
    last = Date.now();
    console.error(`tt: ${text}`);
  };
}

/** Runs `tt migrate`, and gives its exit code. */
export function migrate({ paths, write, nulls }: Request): number {
  try {
    const progress = makeProgress();
    const project = new Project(
      paths,
      (count) => count >= MANY_FILES && console.error(`tt: reading ${count} files`),
    );
    const plan = planFor(project, nulls, progress);
    const changes = [...plan.files].map(([{ fileName: file }, { text }]) => ({
      file,
      text,
      before: project.textOf(file),
    }));
    if (write) writeAll(changes);
    console.log(reportOf(plan, write));
    return 0;
  } catch (error) {
    const isExpected = error instanceof MigrationError || (error instanceof Error && 'syscall' in error);
    console.error(isExpected ? `tt: ${error.message}` : error);
    return 1;
  }
}
