// A lockfile that names a registry would send everyone who clones the project to that one.
import { readJson } from './workspace/layout.mjs';

const tied = Object.entries(readJson('package-lock.json').packages).filter(
  ([, { resolved, link }]) => resolved !== undefined && !link,
);
for (const [folder, { resolved }] of tied) console.error(`package-lock.json ties ${folder} to ${resolved}`);
if (tied.length > 0) {
  console.error("Run `npm install`: with this project's .npmrc, it leaves registry addresses out.");
  process.exit(1);
}
