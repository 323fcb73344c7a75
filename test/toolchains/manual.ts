// Reads recipes and tables from the manual, so that what is tested is what it shows.
import fs from 'node:fs';
import path from 'node:path';

export const REPOSITORY = path.resolve(__dirname, '../..');

function section(page: string, heading: string) {
  const sections = fs.readFileSync(path.join(REPOSITORY, 'docs', page), 'utf8').split(/^#+ /m);
  const found = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!found) throw new Error(`docs/${page} has no heading "${heading}"`);
  return found;
}

/** The text of a JSON or JavaScript block under a heading. */
export function recipe(page: string, heading: string, index = 0) {
  const block = [...section(page, heading).matchAll(/^```(?:json|js)\n([^]*?)^```$/gm)][index];
  if (!block) throw new Error(`docs/${page} has no recipe ${index + 1} under "${heading}"`);
  return block[1];
}

/** The cells of each row of the table under a heading. */
export function tableRows(page: string, heading: string) {
  const lines = section(page, heading).match(/^\|.*/gm) ?? [];
  return lines.slice(2).map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
