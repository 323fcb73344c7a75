// Checks the lockfiles of the root and of each dependency set.
import path from 'node:path';
import { readJson, root } from './workspace/layout.mjs';
import { sets } from './workspace/sets.mjs';

const ADVICE = 'Run `npm install` there, with the .npmrc that CONTRIBUTING.md describes.';

function problemsOf({ folder, gives }) {
  const file = path.relative(root, path.join(folder, 'package-lock.json'));
  const { packages } = readJson(file);
  // A lockfile that names a registry would send everyone who clones the project to that one.
  const problems = Object.entries(packages)
    .filter(([, { resolved, link }]) => resolved !== undefined && !link)
    .map(([name, { resolved }]) => `${file} ties ${name} to ${resolved}`);
  // Nest recognises its exceptions by their classes, and @tt/nestjs throws those of the root's copy.
  if (gives && !gives.includes('@nestjs/common') && packages['node_modules/@nestjs/common']) {
    problems.push(`${file} holds a second copy of @nestjs/common`);
  }
  return problems;
}

const problems = [{ folder: root }, ...sets()].flatMap(problemsOf);
if (problems.length > 0) {
  console.error([...problems, ADVICE].join('\n'));
  process.exit(1);
}
