// npm refuses a manifest only for its name or its version. It ignores any other value that it cannot use.
import type { Issue } from '@tt/core';
import { Fields, Manifest } from './manifest.js';

/** A manifest with the issues of the values that were left out of it, or the issues for which there is none. */
export type Reading = { ok: true; manifest: Manifest; leftOut: Issue[] } | { ok: false; issues: Issue[] };

/** In these fields, one bad item does not spoil the others. */
const COLLECTIONS = ['keywords', 'contributors', 'bin', 'engines', 'dependencies'];

type IssuesOf = (value: unknown) => Issue[];

/** What is kept of a value, and why the rest is not. */
interface Sorted {
  kept: unknown;
  issues: Issue[];
}

function sortItems(collection: object, issuesOf: IssuesOf): Sorted {
  const isList = Array.isArray(collection);
  const issues: Issue[] = [];
  const good = Object.entries(collection).filter(([key, item]) => {
    const found = issuesOf(isList ? [item] : { [key]: item });
    // The item was checked alone, so its issues need its true place in the list.
    for (const issue of found) {
      issues.push({
        ...issue,
        path: issue.path.map((step, depth) => (isList && depth === 1 ? Number(key) : step)),
      });
    }
    return found.length === 0;
  });
  return { kept: isList ? good.map(([, item]) => item) : Object.fromEntries(good), issues };
}

function sortField(field: string, value: unknown, issuesOf: IssuesOf): Sorted {
  const issues = issuesOf(value);
  if (issues.length === 0) return { kept: value, issues };
  const isInItems = COLLECTIONS.includes(field) && issues.every(({ path }) => path.length > 1);
  return isInItems && typeof value === 'object' && value !== null
    ? sortItems(value, issuesOf)
    : { kept: undefined, issues };
}

/** Builds a `Manifest` from all that is usable in the data. */
export function salvage(data: unknown): Reading {
  const whole = Manifest.safeParse(data);
  if (whole.ok) return { ok: true, manifest: whole.value, leftOut: [] };
  const isFatal = whole.issues.some(({ path: [field] }) => field === 'name' || field === 'version');
  if (isFatal || !Fields.check(data)) return { ok: false, issues: whole.issues };

  const sorted = Object.entries(data).map(([field, value]) => {
    const issuesOf: IssuesOf = (tried) => {
      const result = Manifest.safeParse({ name: data.name, [field]: tried });
      return result.ok ? [] : result.issues;
    };
    return { field, ...sortField(field, value, issuesOf) };
  });
  return {
    ok: true,
    manifest: Manifest.parse(Object.fromEntries(sorted.map(({ field, kept }) => [field, kept]))),
    leftOut: sorted.flatMap(({ issues }) => issues),
  };
}
