// Some parsers check a value first, to choose a member or a coercion, and then parse it. A `verify` test must run only
// once, so what it said to the checker is set aside, and the parser takes that in place of calling it again. Each
// verdict is taken once, so equal values at different places are each tested.
import { isReference } from './objects.js';
import { type Checker, type Parser, type Run, type SpareVerdicts, type Verdict } from './run.js';

function tableFor(spare: SpareVerdicts, value: unknown): SpareVerdicts['onObjects'] {
  return isReference(value) ? spare.onObjects : spare.onPrimitives;
}

/** Takes what a test said of this value during a look ahead, if it has not been taken yet. */
export function earlierVerdict(
  { spare }: Run,
  test: unknown,
  value: unknown,
): Verdict['reports'] | undefined {
  return spare && tableFor(spare, value).get(test)?.get(value)?.pop()?.reports;
}

function setAside(run: Run, verdicts: Verdict[]): void {
  // They are taken from the end of each list.
  for (const verdict of verdicts.reverse()) {
    const { test, value } = verdict;
    const table = tableFor((run.spare ??= { onObjects: new Map(), onPrimitives: new Map() }), value);
    const byValue = table.get(test) ?? new Map<unknown, Verdict[]>();
    const list = byValue.get(value) ?? [];
    table.set(test, byValue.set(value, list));
    list.push(verdict);
  }
}

/** `final` is the result after which no parser visits the value, if there is such a result. */
function lookAhead<T>(run: Run, look: () => T, final?: T): T {
  const outer = run.verdicts;
  const verdicts: Verdict[] = (run.verdicts = []);
  const result = look();
  run.verdicts = outer;
  if (final === undefined || result !== final) setAside(run, verdicts);
  else for (const verdict of verdicts) outer?.push(verdict);
  return result;
}

export function lookAheadChecker(check: Checker, final: boolean | undefined): Checker {
  // The `check` of a union that compiled code makes may have no run, and no parser follows it.
  return (value, run) => (run ? lookAhead(run, () => check(value, run), final) : check(value));
}

export function lookAheadParser(parse: Parser): Parser {
  return (value, at) => lookAhead(at.run, () => parse(value, at));
}
