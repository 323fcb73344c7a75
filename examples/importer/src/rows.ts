// Reads the rows after the header into instances of a model.
import { pipeline, Readable } from 'node:stream';
import { type Class, type Issue, toType } from '@tt/core';
import { parse } from 'csv-parse';
import { FileError } from './file-error.js';
import type { Header } from './header.js';
import { MOST_CHARACTERS } from './text.js';

/** A row's instance, or a line of text for each thing that is wrong with it. */
export type Row<T> = { readonly value: T } | { readonly problems: string[] };

/** The command's option for each cause that one would settle. */
const OPTIONS: Readonly<Record<string, string>> = {
  'ambiguous-comma': '--locale',
  'decimal-comma': '--locale',
  grouping: '--locale',
  'misplaced-separator': 'another --locale',
  'ambiguous-order': '--order dmy or --order mdy',
  'year-last': '--order dmy or --order mdy',
  'day-first': '--order mdy',
  'month-first': '--order dmy',
  'no-zone': '--zone',
};

function describe(
  { path, code, received, message, params }: Issue,
  line: number,
  { columns }: Header,
): string {
  const index = columns.findIndex(({ attribute }) => attribute === path[0]);
  const option = OPTIONS[`${params?.reason}`];
  const problem = code === 'missing' ? message : `${received} ${message}`;
  return `line ${line}, column ${index + 1} (${columns[index]?.title}): ${problem}${option ? `, or give ${option}` : ''}`;
}

function toRow<T>(cells: readonly string[], line: number, header: Header, Model: Class<T>): Row<T> {
  const { columns } = header;
  const width = columns.findLastIndex(({ title }) => title !== '') + 1;
  // In a row of another width, there is no telling which cell belongs to which column.
  if (cells.length < width || cells.some((cell, index) => cell !== '' && !columns[index])) {
    const count = `${cells.length} cell${cells.length === 1 ? '' : 's'}`;
    return { problems: [`line ${line}: has ${count}, and the header has ${width}`] };
  }
  const given = columns.flatMap(({ attribute }, index) =>
    attribute && cells[index] ? [[attribute, cells[index]]] : [],
  );
  const result = toType(Model).safeParse(Object.fromEntries(given));
  return result.ok
    ? { value: result.value as T }
    : { problems: result.issues.map((each) => describe(each, line, header)) };
}

async function* withLineEnds(lines: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const line of lines) yield `${line}\n`;
}

/** Each row that is not blank, as soon as it has been read. */
export async function* readRows<T>(
  lines: AsyncIterable<string>,
  header: Header,
  Model: Class<T>,
): AsyncGenerator<Row<T>> {
  /** The line on which the next record starts. A quoted cell may span several. */
  let next = header.line + 1;
  let broken: number | undefined;
  const parser = parse({
    delimiter: header.delimiter,
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MOST_CHARACTERS,
    on_record(cells, { lines: read }) {
      const line = next;
      next = header.line + read + 1;
      return broken ? undefined : ([line, cells] as never);
    },
    // An error on the stream would discard the rows that were parsed before it and are still waiting to be read.
    skip_records_with_error: true,
    on_skip() {
      broken ??= next;
      parser.push(null);
      return undefined;
    },
  });
  // An error of the source reaches the loop below, by way of the parser.
  const records = pipeline(Readable.from(withLineEnds(lines)), parser, () => undefined);
  for await (const [line, cells] of records as AsyncIterable<[number, string[]]>) {
    if (cells.some((cell) => cell !== '')) yield toRow(cells, line, header, Model);
  }
  if (broken)
    throw new FileError(`line ${broken} has a quote that is not closed, or text after a closing quote`);
}
