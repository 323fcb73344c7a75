import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const BEFORE = `import { IsOptional, IsString } from 'class-validator';

export class Note {
  @IsOptional()
  @IsString()
  text?: string;
}
`;

/** Converts a class with the installed `tt`. The cast shows that the command found tt's declarations. */
export function tryMigration(project) {
  project.write('migration/note.ts', BEFORE);
  project.write('migration/tsconfig.json', '{ "compilerOptions": { "strict": true, "lib": ["ES2022"] } }');
  project.run('npm', ['exec', '--no', '--', 'tt', 'migrate', 'migration', '--write']);
  const after = fs.readFileSync(path.join(project.folder, 'migration', 'note.ts'), 'utf8');
  assert.match(after, /@has\(Optional\(Nullable\(Str\)\) as Type<string>\)/);
}
