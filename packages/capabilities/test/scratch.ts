import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A folder that is removed after the tests, and a way to write a new file in it. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tt-capabilities-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  let files = 0;
  const write = (content) => {
    const file = path.join(folder, `${files++}.txt`);
    fs.writeFileSync(file, content);
    return file;
  };
  return { folder, write };
}
