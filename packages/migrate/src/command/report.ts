// What a run tells the user.
import type ts from 'typescript';
import type { Plan } from '../planning/plan.js';
import { count } from '../project/count.js';
import { displayPath, isTestFile } from '../project/paths.js';
import type { Class } from '../reading/classes.js';

const ALWAYS = [
  'Messages have other wording, and a wrong type is one issue.',
  'Input that is not an object is refused, and so is a missing body, which ValidationPipe read as {}.',
  "ModelModule reads a URL-encoded or multipart body as text, so there '5' passes as a number.",
  "In a query, keys such as a[]=1 and a[b]=1 give a value to a. Express's default parser left them as other keys.",
  'A number must be finite, and an integer at most 2^53 - 1 in size.',
  "A write to a model's property is checked. Where the program was seen to write, the model has is: 'bare'.",
  'Arrays and plain objects in the input are kept as they are, not copied. A property that was not given is not among the keys.',
];

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : [];
}

export function reportOf(plan: Plan, isWritten: boolean): string {
  const { project, groups, files, usage } = plan;

  /** Lines are those of the files as the run leaves them. */
  const placeIn = (source: ts.SourceFile, position: number): string => {
    const rewritten = isWritten ? files.get(source) : undefined;
    const edit = rewritten?.edits.findLast(({ start }) => start <= position);
    const moved = !edit
      ? position
      : position < edit.end
        ? edit.at
        : edit.at + edit.text.length + position - edit.end;
    return `${displayPath(source.fileName)}:${(rewritten ?? source).text.slice(0, moved).split('\n').length}`;
  };
  const place = (node: ts.Node): string => placeIn(node.getSourceFile(), node.getStart());
  const isCounted = ({ node, isValidated }: Class): boolean =>
    isValidated && project.chosen.has(node.getSourceFile().fileName);

  const converted = groups.filter(({ doubts }) => doubts.size === 0).flatMap(({ members }) => members);
  const left = groups.filter(({ doubts }) => doubts.size > 0);
  const reasons = left.flatMap(({ members, doubts }) => {
    const [cause] = doubts.keys();
    return members.flatMap((member) => {
      const own = doubts.get(member)?.map(({ node, message }) => `${place(node)} ${member.name}: ${message}`);
      const shared = `${place(member.node)} ${member.name}: it is joined by nesting or inheritance to ${cause!.name}, which is left`;
      return own ? [...new Set(own)] : member.isValidated ? [shared] : [];
    });
  });

  const places = new Map<string, Set<string>>();
  for (const { text, node } of plan.differences)
    places.set(text, (places.get(text) ?? new Set<string>()).add(place(node)));
  const open = converted.filter((each) => usage.settingsOf(each).some(({ whitelist }) => !whitelist));
  if (open.length > 0) {
    const text = 'A key that the class does not declare is dropped. Without whitelist it was kept.';
    places.set(text, new Set(open.map(({ node }) => place(node))));
  }
  const differences = [
    ...(converted.length > 0 ? ALWAYS : []),
    ...[...places].flatMap(([text, at]) => [text, ...[...at].map((each) => `  ${each}`)]),
  ];

  const added = [...files.values()].flatMap(({ edits }) =>
    edits.flatMap(({ text }) => [...text.matchAll(/^import [^]*?from ['"](@tt\/\w+|tt|validator)['"/]/gm)]),
  );
  const packages = [...new Set(added.map(([, name]) => name!))].filter((name) =>
    [...files.keys()].some(({ fileName }) => !project.configs.dependsOn(fileName, name)),
  );
  const pipes = usage.pipes.filter(({ takesModels }) => takesModels).map(({ settings }) => settings.node!);
  const leftCount = left.flatMap(({ members }) => members).filter(isCounted).length;
  const steps = [
    ...[...project.configs.incomplete].map(
      (file) =>
        `Install or mend what ${displayPath(file)} extends. It was not found, so its options were not applied.`,
    ),
    [...files.keys()].some(({ fileName }) => project.configs.majorOf(fileName, '@nestjs/common') < 11) &&
      'Upgrade to Nest 11 or later, which @tt/nestjs needs.',
    converted.length > 0 &&
      pipes.length > 0 &&
      `Before the app runs, add ModelModule and make ValidationPipe skip models, as docs/from-class-validator.md shows. It cannot check them: ${pipes.map(place).join(', ')}`,
    converted.length > 0 &&
      usage.pipes.every(({ settings }) => isTestFile(settings.node!.getSourceFile().fileName)) &&
      'No ValidationPipe was found, so its default options were assumed. In a Nest app, add ModelModule.',
    packages.length > 0 &&
      `Install ${packages.flatMap((name) => (name === 'validator' ? [name, '@types/validator'] : name)).join(', ')}.`,
    !isWritten && files.size > 0 && 'Run this command again with --write.',
    files.size > 0 && 'Run your formatter and your tests, and read the differences above.',
    project.skipped.size > 0 && 'Mend the files that were skipped, and run this command again.',
    leftCount > 0 && 'Remove the reasons above and run this command again, or convert those classes by hand.',
    converted.length > 0 && 'When no class is left, remove ValidationPipe.',
  ].filter((step) => step !== false);

  const done = converted.filter(isCounted).length;
  const others = converted.length - done;
  const skipped = [...project.skipped].map(
    ([source, { position, reason }]) => `${placeIn(source, position)} ${reason}`,
  );
  return [
    ...section(
      isWritten ? 'Converted' : 'Would convert',
      converted.map(({ node, name }) => `${place(node)} ${name}`),
    ),
    ...section('Left alone', reasons),
    ...section('Skipped files', skipped),
    ...section('Differences', differences),
    `${isWritten ? 'Converted' : 'Would convert'} ${done} of ${count(done + leftCount, 'class')} with class-validator's decorators` +
      `${others > 0 ? `, and ${others} more that they inherit from or that inherit from them` : ''}.`,
    `Left ${count(leftCount, 'class')} alone, ${isWritten ? 'changed' : 'would change'} ${count(files.size, 'file')}, and skipped ${count(skipped.length, 'file')}.`,
    '',
    ...section(
      'Remaining steps',
      steps.map((step, index) => `${index + 1}. ${step}`),
    ),
  ]
    .join('\n')
    .trimEnd();
}
