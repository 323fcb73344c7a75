// Writes the support file: the runtime functions that the modules use, followed by their checks.
import fs from 'node:fs';
import path from 'node:path';
import type { Graph } from '../graph/graph.js';
import type { Names } from '../graph/names.js';
import type { GraphNode, SupportRef } from '../graph/nodes.js';
import { placeNodes } from '../graph/placement.js';
import { print, type Printed } from '../graph/print.js';
import { packageOf } from '../project/packages.js';
import type { Format } from '../transpiling/emit.js';
import { once } from '../runtime/provided-values.js';
import { bundle } from './bundle.js';

/** What the modules import from the support file. The names of the `roots` are not known until `printed` is set. */
export class Imports {
  readonly roots = new Set<GraphNode>();
  /** The runtime functions, by the name that the support file exports them under. */
  readonly functions = new Map<string, SupportRef>();
  printed: Printed | undefined;

  constructor(readonly names: Names) {}

  nameOf(ref: SupportRef): string {
    const known = [...this.functions].find(([, each]) => each === ref)?.[0];
    const name = known ?? this.names.take(`$${ref.name}`);
    this.functions.set(name, ref);
    return name;
  }
}

/** Code from another project carries its licence with it. */
function licences(files: readonly string[]): string[] {
  const others = files.map((file) => packageOf(file)!).filter(({ name }) => !name.startsWith('@tt/'));
  return [...new Map(others.map(({ name, folder }) => [name, folder]))].map(([name, folder]) => {
    const text = fs.readFileSync(path.join(folder, 'LICENSE'), 'utf8');
    return `/*! This file includes parts of ${name}, under this licence:\n\n${text.trim()}\n*/`;
  });
}

export function supportCode(graph: Graph, imports: Imports, format: Format): string {
  const placement = placeNodes([...imports.roots]);
  const onceRef = graph.supportOf(once)!;
  const refs = [
    ...imports.functions.values(),
    ...placement.order.flatMap((node) => (node.kind === 'support' ? [node.ref] : [])),
    ...(placement.unitOf.size > 0 ? [onceRef] : []),
  ];
  const runtime = bundle(refs, {
    extension: '.js',
    reserved: [...graph.locals, 'module', 'exports', 'require'],
  });
  const onceName = placement.unitOf.size > 0 ? runtime.nameOf(onceRef) : '';
  const printed = (imports.printed = print(placement, imports.names, runtime.nameOf, onceName));

  const pairs = [
    ...[...imports.functions].map(([name, ref]) => [name, runtime.nameOf(ref)] as const),
    ...[...imports.roots].map((root) => printed.accessTo(root).name).map((name) => [name, name] as const),
  ];
  const entries = pairs.map(([name, local]) => {
    if (name === local) return `  ${name},\n`;
    return format === 'esm' ? `  ${local} as ${name},\n` : `  ${name}: ${local},\n`;
  });
  return [
    ...(format === 'cjs' ? ["'use strict';"] : []),
    ...licences(runtime.files),
    `// Run time\n\n${runtime.text}`,
    `// Checks\n\n${printed.text.trim()}`,
    `${format === 'esm' ? 'export' : 'module.exports ='} {\n${entries.join('')}};\n`,
  ].join('\n\n');
}
