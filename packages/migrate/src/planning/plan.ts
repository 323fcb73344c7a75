// Decides what is converted. It rewrites, asks TypeScript, and takes back what fails, until all that is left stands.
import type ts from 'typescript';
import { convertClass } from '../converting/class.js';
import type { Difference, Nulls, Run } from '../converting/context.js';
import { convertHandCheck } from '../converting/hand-checks.js';
import { Editor, type Rewritten } from '../editing/editor.js';
import type { Project } from '../project/project.js';
import { type Class, Classes } from '../reading/classes.js';
import { Symbols } from '../reading/symbols.js';
import { Unsure } from '../reading/syntax.js';
import { type Site, Usage } from '../usage/usage.js';
import { type Group, groupsOf } from './groups.js';
import { newTypeErrors, type TypeError } from './type-errors.js';

export interface Plan {
  readonly project: Project;
  readonly usage: Usage;
  readonly groups: readonly Group[];
  readonly files: ReadonlyMap<ts.SourceFile, Rewritten>;
  readonly differences: readonly Difference[];
}

/** After two refusals the type has been cast through `unknown`, and nothing is left to try. */
const MOST_MISFITS = 2;

class Planner {
  readonly groups: readonly Group[];
  readonly run: Run;
  readonly #misfits = new Map<object, number>();
  readonly #groupOf = new Map<Class, Group>();

  constructor(project: Project, nulls: Nulls) {
    const classes = new Classes(project.sources, new Symbols(project.checker));
    this.run = { project, classes, usage: new Usage(project, classes), nulls, misfits: this.#misfits };
    const isChosen = ({ node, isValidated }: Class): boolean =>
      isValidated && project.chosen.has(node.getSourceFile().fileName);
    this.groups = groupsOf(classes).filter(({ members }) => members.some(isChosen));
    for (const group of this.groups) for (const member of group.members) this.#groupOf.set(member, group);
  }

  #isConverted(target: Class): boolean {
    return this.#groupOf.get(target)?.doubts.size === 0;
  }

  #converted(): Class[] {
    return [...this.#groupOf.keys()].filter((each) => this.#isConverted(each));
  }

  #leave(targets: readonly Class[], doubt: Unsure): void {
    for (const target of targets) {
      const { doubts } = this.#groupOf.get(target)!;
      doubts.set(target, [...(doubts.get(target) ?? []), doubt]);
    }
  }

  /** Rewrites each class that nothing stands against. It starts again if that turns up a reason. */
  rewrite(): Pick<Plan, 'files' | 'differences'> {
    const { project, usage, classes } = this.run;
    const editors = new Map<ts.SourceFile, Editor>();
    const editorAt = (node: ts.Node): Editor => {
      const source = node.getSourceFile();
      const scope = project.configs.dependsOn(source.fileName, 'tt') ? 'tt' : '@tt';
      if (!editors.has(source)) editors.set(source, new Editor(source, scope));
      return editors.get(source)!;
    };
    const differences: Difference[] = [];
    const converted = this.#converted();
    for (const owner of converted) {
      const context = {
        ...this.run,
        owner,
        editor: editorAt(owner.node),
        settings: usage.settingsOf(owner),
        differences,
      };
      for (const doubt of convertClass(context)) this.#leave([owner], doubt);
    }
    for (const site of usage.sites.filter(({ isAdapted }) => !isAdapted)) {
      const targets = site.targets.filter((each) => this.#isConverted(each));
      if (targets.length === 0) continue;
      try {
        const source = site.check.getSourceFile();
        if (!project.chosen.has(source.fileName) || project.skipped.has(source))
          throw new Unsure(
            site.check,
            'it is validated in a file that was skipped, or is not among the paths that were given',
          );
        differences.push(
          convertHandCheck(editorAt(source), site, !!classes.namedBy(site.build.arguments[0])),
        );
      } catch (error) {
        if (!(error instanceof Unsure)) throw error;
        this.#leave(targets, error);
      }
    }
    if (this.#converted().length < converted.length) return this.rewrite();
    return { files: new Map([...editors].map(([source, editor]) => [source, editor.finish()])), differences };
  }

  /** Casts the types that do not fit their fields, and leaves the classes that have other errors. */
  answer(errors: readonly TypeError[]): void {
    const converted = this.#converted();
    const raised = new Set<object>();
    for (const { source, position, owner, message } of errors) {
      const site = this.run.usage.sites.find((each: Site) => each === owner);
      const misfits = owner ? (this.#misfits.get(owner) ?? 0) : MOST_MISFITS;
      if (!site && misfits < MOST_MISFITS) {
        raised.add(owner!);
        continue;
      }
      const inFile = converted.filter(({ node }) => node.getSourceFile() === source);
      const around = inFile.filter(({ node }) => node.getStart() <= position && position <= node.end);
      const called = this.run.usage.sites.filter((each) =>
        site ? each === site : each.check.getSourceFile() === source,
      );
      const validated = called.flatMap(({ targets }) => targets).filter((each) => converted.includes(each));
      const blamed = site ? validated : around.length > 0 ? around : [...inFile, ...validated];
      this.#leave(
        blamed,
        new Unsure(nodeAt(source, position), `as a model it would not type-check: ${message}`),
      );
    }
    for (const owner of raised) this.#misfits.set(owner, (this.#misfits.get(owner) ?? 0) + 1);
  }
}

function nodeAt(root: ts.Node, position: number): ts.Node {
  const child = root.forEachChild((node) => (position < node.end ? node : undefined));
  return child ? nodeAt(child, position) : root;
}

export function planFor(project: Project, nulls: Nulls, progress: (text: string) => void): Plan {
  progress(`looking at how ${project.sources.length} files use their classes`);
  const planner = new Planner(project, nulls);
  const passed = new Map<ts.SourceFile, string>();
  for (;;) {
    const { files, differences } = planner.rewrite();
    const toCheck = [...files]
      .filter(([source, { text }]) => passed.get(source) !== text)
      .map(([source]) => source);
    if (toCheck.length === 0)
      return { project, usage: planner.run.usage, groups: planner.groups, files, differences };
    let count = 0;
    const errors = newTypeErrors(project, files, toCheck, () =>
      progress(`type-checked ${++count} of ${toCheck.length} files`),
    );
    for (const source of toCheck) passed.set(source, files.get(source)!.text);
    for (const { source } of errors) passed.delete(source);
    planner.answer(errors);
  }
}
