// Finds the line that names the columns, and with it the delimiter.
import type { AttributeInfo } from '@tt/decorators';
import { parse } from 'csv-parse/sync';
import { FileError } from './file-error.js';

export interface Header {
  readonly line: number;
  readonly delimiter: string;
  /** Each column's title as the file has it, and its attribute if it has one. */
  readonly columns: readonly { readonly title: string; readonly attribute: string | undefined }[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How many lines of titles and notes may come before the header. */
const MOST_LINES = 20;

/** `Unit price`, `UNIT_PRICE` and `unitPrice` are the same name. */
function simplified(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

function asHeader(
  text: string,
  line: number,
  delimiter: string,
  attributes: readonly AttributeInfo[],
): Header {
  // A title may have quotes anywhere, so a line that is not valid CSV only counts as having no columns.
  const [titles = []] = parse(text, { delimiter, trim: true, skip_records_with_error: true });
  const columns = titles.map((title) => ({
    title,
    attribute: attributes.find(({ name }) => simplified(name) === simplified(title))?.name,
  }));
  return { line, delimiter, columns };
}

/** Reads lines up to and including the first that names every required attribute. */
export async function readHeader(
  lines: AsyncIterator<string>,
  attributes: readonly AttributeInfo[],
): Promise<Header> {
  const required = attributes.filter((each) => each.required).map(({ name }) => name);
  let nearest = { problem: `no line names the columns ${required.join(', ')}`, missing: required.length };
  for (let line = 1; line <= MOST_LINES; line++) {
    const { done, value: text } = await lines.next();
    if (done) break;
    for (const delimiter of DELIMITERS) {
      const header = asHeader(text, line, delimiter, attributes);
      const named = header.columns.flatMap(({ attribute }) => attribute ?? []);
      const missing = required.filter((name) => !named.includes(name));
      const twice = named.find((name, index) => named.indexOf(name) < index);
      if (missing.length === 0 && twice) throw new FileError(`line ${line} has two columns for ${twice}`);
      if (missing.length === 0) return header;
      if (missing.length < nearest.missing)
        nearest = {
          problem: `line ${line} has no column for ${missing.join(', ')}`,
          missing: missing.length,
        };
    }
  }
  throw new FileError(nearest.problem);
}
