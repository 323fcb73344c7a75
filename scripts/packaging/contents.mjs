// What a package must hold to be published, checked on its installed copy.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readJson, root } from '../workspace/layout.mjs';

function read(folder, file) {
  assert.ok(fs.existsSync(path.join(folder, file)), `${folder} has no ${file}`);
  return fs.readFileSync(path.join(folder, file), 'utf8');
}

/** Requires the project's licence, and the fields by which a registry lists a package. */
export function requireListing(folder) {
  const { name, license, description, keywords } = readJson(folder, 'package.json');
  assert.ok(read(folder, 'LICENSE') === read(root, 'LICENSE'), `${name} needs a copy of the root's LICENSE`);
  assert.equal(license, 'MIT', `${name} needs "license": "MIT"`);
  assert.ok(description?.length > 0, `${name} needs a description`);
  assert.ok(Array.isArray(keywords) && keywords.length > 0, `${name} needs keywords`);
}

/** Requires a README whose links all work with nothing but the package at hand. */
export function requireStandaloneReadme(folder) {
  const readme = read(folder, 'README.md');
  const prose = readme.replace(/```[^]*?```|`.*?`/g, '');
  const links = prose.matchAll(/(?:\]\(|^\[.+\]: *|(?:href|src)=")(?!https?:|#)([^\s)"#]+)/gm);
  const broken = Array.from(links, ([, link]) => link).filter(
    (link) => path.normalize(link).startsWith('..') || !fs.existsSync(path.join(folder, link)),
  );
  assert.deepEqual(broken, [], `The README in ${folder} links to files that the package lacks`);
  // It names the pages of the manual instead, and those must exist.
  for (const [, page] of readme.matchAll(/`((?:docs|examples)\/[^`]+)`/g)) {
    assert.ok(fs.existsSync(path.join(root, page)), `The README in ${folder} names ${page}, which is gone`);
  }
}
