import { spawnSync } from 'node:child_process';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

// The validator is an ES module, which Jest cannot load. It carries the official schemas, and follows each $ref.
const VALIDATE = `
  import fs from 'node:fs';
  import { Validator } from '@seriousme/openapi-schema-validator';
  console.log(JSON.stringify(await new Validator().validate(JSON.parse(fs.readFileSync(0)))));`;

export function validateDocument(document) {
  const options = { cwd: __dirname, input: JSON.stringify(document), encoding: 'utf8' } as const;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', VALIDATE],
    options,
  );
  return stdout ? JSON.parse(stdout) : stderr;
}

/** Ajv reads OpenAPI 3.0 as it is, but for the old spelling of an exclusive limit. */
function respell(_, node) {
  for (const [flag, limit] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ]) {
    if (node?.[flag] === true) node = { ...node, [flag]: node[limit] };
  }
  return node;
}

/** Gives the function that makes a predicate from a schema in the document. */
export function schemasOf(document, options = {}) {
  const ajv = addFormats(new Ajv({ strict: false, ...options }));
  return (schema) =>
    ajv.compile(JSON.parse(JSON.stringify({ ...schema, components: document.components }), respell));
}

/** The document as it holds for requests (without `readOnly` keys) or for responses (without `writeOnly` ones). */
export function without(keyword, document) {
  return JSON.parse(JSON.stringify(document), (_, node) => {
    if (node?.type !== 'object' || !node.properties) return node;
    const kept = Object.entries<object>(node.properties).filter(([, each]) => !each[keyword]);
    const properties = Object.fromEntries(kept);
    return { ...node, properties, required: node.required?.filter((key) => key in properties) };
  });
}

export function operationOf(document, line) {
  const [method, path] = line.split(' ');
  return document.paths[path][method.toLowerCase()];
}

export const jsonSchemaOf = (holder) => holder.content['application/json'].schema;
