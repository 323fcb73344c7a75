// Changes to one file. All that is not changed stays as it is, to the byte.
import ts from 'typescript';
import { findAll } from '../reading/syntax.js';
import { type Edit, removal } from './edits.js';
import { type Import, reviseImports } from './imports.js';
import { type Style, styleOf } from './style.js';

/** New text names its imports by marks, since which names are free is known only once every change is made. */
const MARK = /\uE000(\w+)\uE001/g;

export interface Rewritten {
  readonly text: string;
  /** The edits in order, each with where its text starts in the new file. */
  readonly edits: readonly (Edit & { readonly at: number })[];
}

export class Editor {
  readonly style: Style;
  readonly #edits: Edit[] = [];
  readonly #imports = new Map<string, Import>();
  readonly #declarations = new Map<string, string>();
  readonly #names: ReadonlySet<string>;

  /** `scope` is how tt's packages are named here: `@tt`, or `tt` for the umbrella. */
  constructor(
    readonly source: ts.SourceFile,
    readonly scope: string,
  ) {
    this.style = styleOf(source);
    this.#names = new Set(findAll(source, ts.isIdentifier).map(({ text }) => text));
  }

  get isChanged(): boolean {
    return this.#edits.length > 0;
  }

  /** Gives the text by which new code names an import. */
  import(wanted: Import): string {
    const stem = wanted.local.replace(/\W/g, '_');
    const isOther = (known: Import | undefined): boolean =>
      !!known && (known.module !== wanted.module || known.exported !== wanted.exported);
    let key = stem;
    while (isOther(this.#imports.get(key))) key += '_';
    this.#imports.set(key, wanted);
    return `\uE000${key}\uE001`;
  }

  tt(part: string, name: string, isType = false): string {
    return this.import({ module: `${this.scope}/${part}`, exported: name, local: name, isType });
  }

  core(name: string): string {
    return this.tt('core', name);
  }

  quote(text: string): string {
    const { quote } = this.style;
    const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
    return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
  }

  /** A name that the file does not use. */
  freeName(stem: string): string {
    let name = stem;
    for (let count = 2; this.#names.has(name); count++) name = `${stem}${count}`;
    return name;
  }

  /** Puts a declaration below the imports, once, and gives its name. Its lines are indented with tabs. */
  declare(stem: string, write: (name: string) => string): string {
    for (let count = 1; ; count++) {
      const name = this.freeName(count === 1 ? stem : `${stem}${count}`);
      const text = write(name);
      if ((this.#declarations.get(name) ?? text) !== text) continue;
      this.#declarations.set(name, text);
      return name;
    }
  }

  /** Turns leading tabs and final semicolons in new code into what the file uses. */
  restyle(code: string, indent = ''): string {
    const { unit, semicolon } = this.style;
    return code
      .replace(/;$/gm, semicolon)
      .replace(/^\t+/gm, (tabs) => unit.repeat(tabs.length))
      .replace(/\n(?!\n)/g, `\n${indent}`);
  }

  /** `owner` is what a type error in the new text is laid to. */
  replace(node: ts.Node, text: string, owner?: object): void {
    this.#edits.push({ start: node.getStart(), end: node.end, text, owner });
  }

  insert(position: number, text: string, owner?: object): void {
    this.#edits.push({ start: position, end: position, text, owner });
  }

  remove(node: ts.Node): void {
    this.#edits.push(removal(this.source.text, node.getStart(), node.end));
  }

  finish(): Rewritten {
    const declarations = [...this.#declarations.values()].join('\n\n');
    const written = [declarations, ...this.#edits.map(({ text }) => text)].join('\n');
    const used = new Set([...written.matchAll(MARK)].map(([, key]) => key));
    const wanted = new Map([...this.#imports].filter(([key]) => used.has(key)));
    const revised = reviseImports(this.source, this.style, this.#edits, written.replace(MARK, ''), wanted);
    const below = declarations && [{ start: revised.end, end: revised.end, text: `\n${declarations}\n` }];
    const all = [...revised.edits, ...(below || []), ...this.#edits];

    let text = '';
    let done = 0;
    const edits = all
      .toSorted((a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start))
      .map((edit) => {
        const named = edit.text.replace(MARK, (_, key: string) => revised.names.get(key)!);
        const fresh = named.replace(/\r?\n/g, this.style.newline);
        text += this.source.text.slice(done, Math.max(done, edit.start));
        done = Math.max(done, edit.end);
        const at = text.length;
        text += fresh;
        return { ...edit, text: fresh, at };
      });
    return { text: text + this.source.text.slice(done), edits };
  }
}

/** The length that new text will have, near enough to decide where lines break. */
export function widthOf(text: string): number {
  return text.replace(MARK, '$1').length;
}
