// Gives an attribute's issues the wording of its `messages` option.
import { isAbout, type Message, type Parser, type Place, performAll } from '@tt/core/internal';

function reword(at: Place, from: number, messages: ReadonlyMap<string, Message>): void {
  const { findings } = at.run;
  for (let index = from; index < findings.length; index++) {
    const found = findings[index]!;
    const message = isAbout(found, at) ? messages.get(found.fault.code) : undefined;
    if (message !== undefined)
      findings[index] = { ...found, fault: { ...found.fault, message, worded: true } };
  }
}

/** Rewords the issues of the value itself by their code, those of async checks included. Its members keep theirs. */
export function rewordingParser(parse: Parser, messages: ReadonlyMap<string, Message>): Parser {
  return (value, at) => {
    const { run } = at;
    const tasks = run.async?.tasks ?? [];
    const [found, queued] = [run.findings.length, tasks.length];
    const result = parse(value, at);
    reword(at, found, messages);
    const added = tasks.splice(queued);
    const checks = added.filter((task) => !task.last);
    const perform = async (): Promise<boolean> => {
      const before = run.findings.length;
      const passed = await performAll(checks, run);
      reword(at, before, messages);
      return passed;
    };
    if (checks.length > 0) tasks.push({ perform });
    for (const task of added) if (task.last) tasks.push(task);
    return result;
  };
}
