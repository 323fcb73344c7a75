import { performAll, type Place, type Run } from '@tt/core/internal';
import { parseInstance } from './copies.js';

/** Marks the findings from an index on as secret. */
export function hideFindings({ findings }: Run, from: number): void {
  for (let index = from; index < findings.length; index++) {
    const found = findings[index]!;
    findings[index] = { ...found, fault: { ...found.fault, secret: true } };
  }
}

/** `parseInstance` where the instance is a secret, so that no issue shows one of its values. */
export function parseSecretInstance(value: unknown, at: Place): unknown {
  const { run } = at;
  const tasks = run.async?.tasks ?? [];
  const [found, queued] = [run.findings.length, tasks.length];
  const result = parseInstance(value, at);
  hideFindings(run, found);
  if (tasks.length > queued) {
    const own = tasks.splice(queued);
    const perform = async (): Promise<boolean> => {
      const before = run.findings.length;
      return performAll(own, run).finally(() => hideFindings(run, before));
    };
    tasks.push({ perform });
  }
  return result;
}
