// Runs Babel on a list of files. A file that it refuses becomes one that throws the error.
//   node babel.mjs <file of { config, jobs: [[source, output], …] }>
import fs from 'node:fs';
import path from 'node:path';
import babel from '@babel/core';

const { config, jobs } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));

function transpile(file) {
  try {
    return babel.transformFileSync(file, { babelrc: false, configFile: false, ...config }).code;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `throw new SyntaxError(${JSON.stringify(error.message)});`;
  }
}

for (const [source, output] of jobs) {
  fs.mkdirSync(path.dirname(output), { recursive: true });
  fs.writeFileSync(output, transpile(source));
}
