// Decides what is converted. It rewrites, asks TypeScript, and takes back what fails, until all that is left stands.
import type ts from 'typescript';
import { convertClass } from '../converting/class.js';
import type { Difference, Nulls, Run } from '../converting/context.js';
import { convertHandCheck } from '../converting/hand-checks.js';
import { Editor, type Rewritten } from '../editing/editor.js';
import { count } from '../project/count.js';
import type { Project } from '../project/project.js';
import { type Class, Classes, familyOf } from '../reading/classes.js';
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
  /** For each file, the classes that it may use and whose static type the last rewriting changed. */
  readonly reshapedIn = new Map<ts.SourceFile, Class[]>();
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
    const reshaped = new Set<Class>();
    const converted = this.#converted();
    for (const owner of converted) {
      const context = {
        ...this.run,
        owner,
        editor: editorAt(owner.node),
        settings: usage.settingsOf(owner),
        differences,
        reshaped,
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
    this.reshapedIn.clear();
    for (const target of reshaped) {
      const users = project.usersOf(target.node.getSourceFile()).filter((each) => !project.skipped.has(each));
      for (const user of users) this.reshapedIn.set(user, [...(this.reshapedIn.get(user) ?? []), target]);
    }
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
      const used = (!owner && this.reshapedIn.get(source)) || [];
      const words = new Set(message.split(/[^\p{ID_Continue}$]+/u));
      const mentioned = used.filter((each) => familyOf(each).some(({ name }) => words.has(name)));
      const suspects = site ? [validated] : [mentioned, around, [...inFile, ...validated], used];
      const blamed = suspects.find(({ length }) => length > 0) ?? converted;
      const uncast = blamed.filter(
        (each) => used.includes(each) && each.mappings.length > 0 && !this.#misfits.has(each.mappings),
      );
      for (const { mappings } of uncast) raised.add(mappings);
      if (uncast.length > 0) continue;
      const reason = `as a model it would not type-check: ${message.split('\n')[0]}`;
      this.#leave(blamed, new Unsure(nodeAt(source, position), reason));
    }
    for (const owner of raised) this.#misfits.set(owner, (this.#misfits.get(owner) ?? 0) + 1);
  }
}

function nodeAt(root: ts.Node, position: number): ts.Node {
  const child = root.forEachChild((node) => (position < node.end ? node : undefined));
  return child ? nodeAt(child, position) : root;
}

export function planFor(project: Project, nulls: Nulls, progress: (text: string) => void): Plan {
  progress(`looking at how classes are used in ${count(project.sources.length, 'file')}`);
  const planner = new Planner(project, nulls);
  const passed = new Map<ts.SourceFile, string>();
  for (;;) {
    const { files, differences } = planner.rewrite();
    // A file's errors depend on its own text, and on the static types of the classes that it uses.
    const stateOf = (source: ts.SourceFile): string => {
      const used = (planner.reshapedIn.get(source) ?? []).map(
        ({ name, mappings }) => `${name} ${planner.run.misfits.has(mappings)}`,
      );
      return [...used, files.get(source)?.text].join();
    };
    const toCheck = [...new Set([...files.keys(), ...planner.reshapedIn.keys()])].filter(
      (source) => passed.get(source) !== stateOf(source),
    );
    if (toCheck.length === 0)
      return { project, usage: planner.run.usage, groups: planner.groups, files, differences };
    let done = 0;
    const errors = newTypeErrors(project, files, toCheck, () =>
      progress(`type-checked ${++done} of ${count(toCheck.length, 'file')}`),
    );
    for (const source of toCheck) passed.set(source, stateOf(source));
    for (const { source } of errors) passed.delete(source);
    planner.answer(errors);
  }
}
