// The `tt` command. It loads TypeScript only once there is work for it.
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { Request as Migration } from '@tt/migrate/internal';
import type { Request } from './command/compile.js';
import type { Importer } from './loading/load.js';
import { OWN_FOLDER, ownRequire } from './project/packages.js';

const USAGE = `Usage: tt compile <file>… --out <dir> [--format esm|cjs] [--check]
       tt migrate <path>… [--write] [--nulls keep|missing]`;

const HELP = `${USAGE}

compile turns TypeScript modules that use tt, and the modules that they import, into JavaScript
and declarations with no dependency on tt. It loads them, so their top-level code runs.

  -o, --out <dir>       the folder to write to
  -f, --format <name>   esm (the default) or cjs
      --check           write nothing, and fail if the output is not up to date

migrate rewrites the class-validator classes in files and folders as models, and reports
what it leaves alone. It runs none of their code.

      --write           change the files; without it, only report
      --nulls <name>    keep (the default) keeps the null that @IsOptional() lets in;
                        missing reads it as not given, where the field's type has no null

  -h, --help            show this text
  -v, --version         show the version

The exit code is 0 on success, 1 if a module is refused, the output is stale or a file
cannot be read or written, and 2 if the arguments are wrong.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  format: { type: 'string', short: 'f' },
  check: { type: 'boolean' },
  write: { type: 'boolean' },
  nulls: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const FLAGS = { compile: ['out', 'format', 'check'], migrate: ['write', 'nulls'] };

/** Gives the request, or the text to print for `--help` or `--version`. It throws if the arguments are wrong. */
function read(args: string[]): Request | Migration | string {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { out, format = 'esm', check = false, write = false, nulls = 'keep' } = values;
  const [command, ...files] = positionals;
  if (values.help) return HELP;
  if (values.version) return ownRequire(path.join(OWN_FOLDER, 'package.json')).version;
  if (command !== 'compile' && command !== 'migrate')
    throw new Error(command ? `there is no command "${command}"` : 'name a command');
  const stray = Object.keys(values).find((flag) => !FLAGS[command].includes(flag));
  if (stray) throw new Error(`${command} has no option --${stray}`);
  if (command === 'migrate') {
    if (files.length === 0) throw new Error('name at least one file or folder to migrate');
    if (nulls !== 'keep' && nulls !== 'missing')
      throw new Error(`--nulls is keep or missing, not "${nulls}"`);
    return { paths: files, write, nulls };
  }
  if (files.length === 0) throw new Error('name at least one file to compile');
  if (!out) throw new Error('give the folder to write to with --out');
  if (format !== 'esm' && format !== 'cjs') throw new Error(`--format is esm or cjs, not "${format}"`);
  return { files, out, format, check };
}

function lackOfTypeScript(work: string): string | undefined {
  let version: string | undefined;
  try {
    version = ownRequire('typescript/package.json').version;
  } catch {
    return `${work} needs TypeScript: run npm install --save-dev typescript@6`;
  }
  if (/^(5\.9|6)\./.test(`${version}`)) return undefined;
  return `${work} needs the API of TypeScript 5.9 or 6, and found ${version}: run npm install --save-dev typescript@6`;
}

async function perform(request: Request, importer: Importer): Promise<number> {
  const [{ compile }, { Refusal, displayPath }] = await Promise.all([
    import('./command/compile.js'),
    import('./project/refusal.js'),
  ]);
  try {
    const changes = [...(await compile(request, importer))];
    if (request.check && changes.length > 0) {
      const list = changes.map(
        ([file, text]) => `  ${displayPath(file)}${text === undefined ? ' (no longer needed)' : ''}`,
      );
      console.error(`tt: the output is stale; run the command without --check\n${list.join('\n')}`);
      return 1;
    }
    for (const [file, text] of changes) if (text === undefined) console.log(`Removed ${displayPath(file)}`);
    const count = changes.filter(([, text]) => text !== undefined).length;
    console.log(
      count === 0
        ? `${request.out} is up to date`
        : `Wrote ${count} file${count === 1 ? '' : 's'} to ${request.out}`,
    );
    return 0;
  } catch (error) {
    const isExpected = error instanceof Refusal || (error instanceof Error && 'syscall' in error);
    console.error(isExpected ? error.message.replace(/^(?=\S)/gm, 'tt: ') : error);
    return 1;
  }
}

async function run(args: string[], importer: Importer): Promise<number> {
  let request: Request | Migration | string;
  try {
    request = read(args);
  } catch (error) {
    console.error(`tt: ${(error as Error).message.replace(/\. To specify[^]*/, '')}\n${USAGE}`);
    return 2;
  }
  if (typeof request === 'string') {
    console.log(request);
    return 0;
  }
  const lack = lackOfTypeScript('paths' in request ? 'migrating' : 'compiling');
  if (lack) {
    console.error(`tt: ${lack}`);
    return 1;
  }
  return 'paths' in request
    ? (await import('@tt/migrate/internal')).migrate(request)
    : perform(request, importer);
}

export async function main(args: string[], importer: Importer): Promise<void> {
  const endedEarly = (): void => {
    console.error('tt: a module ended the process, or never finished loading; nothing was written');
    process.exitCode = 1;
  };
  process.on('exit', endedEarly);
  const code = await run(args, importer);
  process.off('exit', endedEarly);
  // The user's modules may have left timers or sockets that would keep the process alive.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}
