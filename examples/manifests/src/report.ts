import path from 'node:path';
import type { Issue } from '@tt/core';
import { Catalogue, type Facet } from './catalogue.js';
import type { Faulty, Survey } from './survey.js';
import { tour } from './tour.js';

const FACETS: readonly Facet[] = ['license', 'author', 'host', 'dependency'];
const COERCED_FIELDS = ['author', 'repository', 'bin'] as const;

function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function shown(file: string): string {
  const relative = path.relative('.', file) || '.';
  return relative.startsWith('..') ? file : relative;
}

function summary({ built, refused, skipped }: Survey, milliseconds: number): string[] {
  const files = built.length + refused.length + skipped.length;
  if (files === 0) return [];
  const lines = [
    `Read ${count(files, 'file')}, and built ${count(built.length, 'manifest')} in ${milliseconds.toFixed(0)} ms.`,
  ];
  if (skipped.length > 0)
    lines.push(`Skipped ${skipped.length} in packages' subfolders that are not manifests.`);
  return lines;
}

/** For each field that is often written as text, the value that coercion spelt out the most. */
function coercions({ built }: Survey): string[] {
  const lines = COERCED_FIELDS.flatMap((field) => {
    const [sample] = built
      .filter(({ data, manifest }) => typeof data[field] === 'string' && manifest[field])
      .map(({ data, manifest }) => ({
        from: JSON.stringify(data[field]),
        to: JSON.stringify(manifest[field]),
      }))
      .sort((a, b) => b.to.length - b.from.length - (a.to.length - a.from.length));
    return sample ? [`  ${field.padEnd(12)}${sample.from}`, `${'→'.padStart(13)} ${sample.to}`] : [];
  });
  return lines.length > 0 ? ['Coerced, for example:', ...lines] : [];
}

function queries({ built }: Survey): string[] {
  const catalogue = new Catalogue({ manifests: built.map(({ manifest }) => manifest) });
  const lines = FACETS.flatMap((facet) => {
    const values = catalogue
      .commonest(facet)
      .map(([value, times]) => `${value} (${times.toLocaleString('en')})`);
    return values.length > 0 ? [`  ${facet.padEnd(12)}${values.join(', ')}`] : [];
  });
  return lines.length > 0 ? ['Commonest:', ...lines] : [];
}

function issueLine({ path: keys, code, message, received }: Issue): string {
  const where = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return `    ${where.replace(/^\./, '') || 'the file'} ${message}${code === 'missing' ? '' : ` (got ${received})`}`;
}

function faults(title: string, files: readonly Faulty[], limit: number): string[] {
  if (files.length === 0) return [];
  const lines = files
    .slice(0, limit)
    .flatMap(({ file, issues }) => [`  ${shown(file)}`, ...issues.map(issueLine)]);
  const rest = files.length > limit ? [`  and ${files.length - limit} more`] : [];
  return [`${title} ${files.length}:`, ...lines, ...rest];
}

/** Other people wrote this text, so none of it may steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '\uFFFD');
}

/** What to print of a survey. A lone manifest is shown whole. The tour lists only the first few faults. */
export function report(found: Survey, milliseconds: number, isTour: boolean): string {
  const limit = isTour ? 5 : Infinity;
  const details =
    found.built.length === 1
      ? [JSON.stringify(found.built[0]?.manifest, null, 2).split('\n')]
      : [coercions(found), queries(found)];
  return [
    summary(found, milliseconds),
    ...details,
    faults('Left values out of', found.partial, limit),
    faults('Refused', found.refused, limit),
    ...(isTour ? tour(found.built.map(({ manifest }) => manifest)) : []),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n');
}

/** A line for each file or folder that gave no data. */
export function problems({ unreadable }: Survey): string[] {
  return unreadable.map(({ file, problem }) => printable(`${shown(file)} ${problem}`));
}
