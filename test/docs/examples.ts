// The `@example` blocks in the packages' comments.
import fs from 'node:fs';
import path from 'node:path';
import { publicExports, read, root } from './samples';

const sources = fs
  .readdirSync(path.join(root, 'packages'))
  .map((name) => `packages/${name}/src`)
  .flatMap((folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`),
  )
  .filter((file) => file.endsWith('.ts'));

/** An example leaves out its imports from tt. This gives them, for each name that it uses and does not declare. */
function importsFor(code) {
  const words = new Set(code.replace(/\/\/ \w*Error: .*|'.*?'|\.\w+/g, '').match(/\w+/g));
  const declared = Array.from(
    code.matchAll(/\b(?:class|const|function|interface|type) (\w+)/g),
    ([, name]) => name,
  );
  return publicExports
    .filter(({ name }) => words.has(name) && !declared.includes(name))
    .map(
      ({ name, specifier, isValue }) => `import ${isValue ? '' : 'type '}{ ${name} } from '${specifier}';\n`,
    )
    .join('');
}

/** Each example, with its `text` as it is written and its `code` as a whole module. */
export const examples = sources.flatMap((file) => {
  const source = read(file);
  return Array.from(source.matchAll(/^ *\* @example\b([^]*?)\*\//gm), (match) => {
    const text = match[1].replace(/^ *\* ?/gm, '').trim();
    const title = `${file}:${source.slice(0, match.index).split('\n').length}`;
    return { title, text, code: importsFor(text) + text };
  });
});
