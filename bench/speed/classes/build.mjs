import fs from 'node:fs';
import { writeScratch } from '../../harness/processes.mjs';
import { transpile } from '../../harness/typescript.mjs';

const read = (name) => fs.readFileSync(new URL(`${name}.ts`, import.meta.url), 'utf8');

/** Compiles the decorated classes with tsc: tt's in each form and dialect, class-validator's in its one. */
export function buildClasses() {
  const order = read('order');
  const sources = {
    guarded: order,
    bare: order.replaceAll('@model', "@model({ is: 'bare' })"),
    frozen: order.replaceAll('@model', '@model({ frozen: true })'),
    accessor: order.replace(/\w+!:/g, 'accessor $&'),
    desk: read('desk'),
  };
  for (const [name, source] of Object.entries(sources)) {
    for (const dialect of ['standard', 'legacy']) {
      writeScratch(`classes/${name}-${dialect}.mjs`, transpile(source, dialect));
    }
  }
  writeScratch('classes/class-validator.mjs', transpile(read('class-validator'), 'legacy'));
}
