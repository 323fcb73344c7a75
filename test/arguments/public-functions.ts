// Finds every public function and method, so that a new one cannot be left out of the table of calls.
import fs from 'node:fs';
import path from 'node:path';

/** A type's `parent` is a function if it can take parameters. */
const NOT_METHODS = ['parent', 'constructor', 'length', 'name', 'prototype', 'arguments', 'caller'];

/** Nest is made of ES modules, which Jest cannot load. Nothing of it is needed to count arguments. */
function replaceNest() {
  const anything = new Proxy(function () {}, {
    get: (target, key) =>
      key === 'prototype' ? target.prototype : key === Symbol.toPrimitive ? () => '' : anything,
    apply: () => anything,
  });
  const folder = path.join(__dirname, '../../packages/nestjs/src');
  const source = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => `${file}`.endsWith('.ts'))
    .map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8'));
  for (const name of new Set(source.join().match(/(?<=from ')@nestjs[^']+/g)))
    jest.doMock(require.resolve(name, { paths: [folder] }), () => anything);
}

/** The exports of every entry point in the record of public exports. */
export function publicExports(): Record<string, any> {
  replaceNest();
  const record = fs.readFileSync(path.join(__dirname, '../../scripts/public-exports.txt'), 'utf8');
  return Object.fromEntries(
    [...new Set(record.match(/^@tt\S+/gm))].flatMap((entry) => Object.entries(jest.requireActual(entry))),
  );
}

/** An object's methods, own or inherited, other than those that the language gives it. */
export function methodNames(holder: any): string[] {
  const names: string[] = [];
  const roots = [null, Object.prototype, Function.prototype];
  for (let each = holder; !roots.includes(each); each = Object.getPrototypeOf(each))
    names.push(...Object.getOwnPropertyNames(each).filter((name) => !NOT_METHODS.includes(name)));
  return [...new Set(names)].filter((name) => typeof holder[name] === 'function');
}
