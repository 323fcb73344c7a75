import { DefinitionError } from '@tt/core';
import { need, needAtMost, needOptions, tagOf } from '@tt/core/internal';
import { needFlags } from './attribute.js';
import type { Note } from '../notes/class-notes.js';
import type { RuleOptions } from '../typings/options.js';
import type { LinkRules, ModelRule, Origin } from './model-description.js';

/** A `@rule` or a `@verify` brings along the code for rules, so that a bundle without one does not include it. */
export interface RuleNote extends Note {
  readonly describe: (origin: Origin, where: string) => ModelRule;
}

function isListOf(value: unknown, ...sorts: string[]): boolean {
  return Array.isArray(value) && value.every((item) => sorts.includes(typeof item));
}

export function describeRule(origin: Origin, where: string, linkAll: LinkRules): ModelRule {
  needAtMost(1, where, origin.args);
  const [options = {}] = origin.args as [RuleOptions?];
  const wording = origin.decorator === 'rule' ? ['path', 'message', 'code'] : [];
  needOptions(options, where, ['uses', ...wording, 'async']);
  needFlags(options, ['async'], where);
  const { uses = [], path = '', message = '', code = '' } = options;
  need(isListOf(uses, 'string'), where, "a list of attributes' names for uses", uses);
  need(
    typeof path === 'string' || isListOf(path, 'string', 'number'),
    where,
    'a key or a list of keys for path',
    path,
  );
  need(
    typeof message === 'string' || typeof message === 'function',
    where,
    'text or a function for message',
    message,
  );
  need(typeof code === 'string', where, 'text for code', code);
  if (!options.async && tagOf(origin.owner.prototype[origin.member]) === 'AsyncFunction') {
    throw new DefinitionError(
      `${where} is an async method: declare it with @${origin.decorator}({ async: true })`,
    );
  }
  return { ...options, method: origin.member, origin, linkAll };
}
