#!/usr/bin/env node
require('../dist/cjs/cli.js').main(process.argv.slice(2), (url) => import(url));
