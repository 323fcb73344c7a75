// The package's entry for Node. It alone imports `node:fs`, which before Node 20.16 cannot be had in another way.
import * as fs from 'node:fs';
import { fileSystemHolder } from './files/file-system.js';

fileSystemHolder().fs = fs;

export * from './portable.js';
