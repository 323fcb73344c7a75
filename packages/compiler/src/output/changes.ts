// Works out what has to change in the output folder, and refuses to touch what an earlier run did not write.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../project/program.js';
import { Refusal, displayPath } from '../project/refusal.js';
import type { Format } from '../transpiling/emit.js';
import { filesListedIn, HEADER, SUPPORT_ENDING } from './files.js';

/** The new text of each file by its absolute path, with `undefined` for a file to remove. */
export type Changes = Map<string, string | undefined>;

/** The real path of a file that may not exist yet. */
export function realPath(file: string): string {
  const whole = path.resolve(file);
  return fs.existsSync(whole)
    ? fs.realpathSync(whole)
    : path.join(realPath(path.dirname(whole)), path.basename(whole));
}

function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

function textOf(file: string): string | undefined {
  if (!fs.existsSync(file)) return undefined;
  if (!fs.statSync(file).isFile())
    throw new Refusal(`${displayPath(file)} is a folder, where a file has to go`);
  return fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

/**
 * Refuses an output folder that is a file or holds a source. It is called before the user's code runs, with a real
 * path.
 */
export function needOutputFolder(project: Project, out: string): void {
  if (fs.existsSync(out) && !fs.statSync(out).isDirectory())
    throw new Refusal(`--out ${displayPath(out)} is not a folder`);
  const source = project.modules.find(({ fileName }) => isWithin(out, fileName));
  if (!source) return;
  throw new Refusal(
    `--out ${displayPath(out)} holds the source ${displayPath(source.fileName)}, which the output could overwrite or hide: choose a folder of its own`,
  );
}

/** For each earlier run, its support file and all the files that the run wrote, including that one. */
function earlierRuns(out: string, folder = out): [string, string[]][] {
  if (!fs.existsSync(folder)) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string[]][] => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : earlierRuns(out, file);
    const listed = file.endsWith(SUPPORT_ENDING) ? filesListedIn(textOf(file) ?? '') : [];
    const files = listed
      .map((name) => path.resolve(folder, name))
      .filter((each) => isWithin(out, realPath(each)));
    return files.length > 0 ? [[file, [file, ...files]]] : [];
  });
}

/** Node takes the format of a `.js` file from the nearest package.json. One that is the user's own is kept. */
function manifestChange(out: string, format: Format): Changes {
  const file = path.join(out, 'package.json');
  const [type, other] = format === 'esm' ? ['module', 'commonjs'] : ['commonjs', 'module'];
  const ours = (each: string): string => `{ "type": "${each}" }\n`;
  const text = textOf(file);
  if (text === undefined || text === ours(other)) return new Map([[file, ours(type)]]);
  if (/"sideEffects"\s*:\s*false/.test(text)) {
    const reason = 'would let a bundler drop a module whose functions the checks call';
    throw new Refusal(
      `"sideEffects": false in ${displayPath(file)} ${reason}: remove it, or choose another --out`,
    );
  }
  if (/"type"\s*:\s*"module"/.test(text) === (format === 'esm')) return new Map();
  throw new Refusal(
    `${displayPath(file)} would have Node misread the output: give it "type": "${type}", or choose another --out`,
  );
}

export function changesFor(
  project: Project,
  out: string,
  format: Format,
  supportPath: string,
  files: ReadonlyMap<string, string>,
): Changes {
  const wanted = new Map([...files].map(([name, text]) => [path.join(out, name), text]));
  const support = path.join(out, supportPath);
  const changes = manifestChange(out, format);
  const ours = new Set<string>([support]);

  for (const [its, earlier] of earlierRuns(out)) {
    const left = earlier.filter((file) => !wanted.has(file) && fs.existsSync(file));
    if (its !== support && !earlier.some((file) => wanted.has(file))) continue;
    const orphan = left.find((file) => file !== its && file.endsWith('.js'));
    if (its !== support && orphan) {
      throw new Refusal(
        `${displayPath(orphan)} is from another run that shares modules with this one, and would stop working: ` +
          'compile all the entries together, or remove the earlier output',
      );
    }
    earlier.forEach((file) => ours.add(file));
    for (const file of left) changes.set(file, undefined);
  }

  for (const [file, text] of wanted) {
    const old = textOf(file);
    if (old === text) continue;
    const isOurs =
      old === undefined || ours.has(file) || file.endsWith('.map') || old.slice(0, 300).includes(HEADER);
    if (!isOurs || project.program.getSourceFile(realPath(file))?.isDeclarationFile === false)
      throw new Refusal(
        `${displayPath(file)} was not written by tt compile, and would be overwritten: remove it, or choose another --out`,
      );
    changes.set(file, text);
  }
  return changes;
}
