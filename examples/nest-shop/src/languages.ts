import type { IncomingMessage } from 'node:http';
import { de, es, fr, ja, pt, zh } from '@tt/core/locales';

/** English needs no translation. */
const LOCALES = new Map(Object.entries({ en: undefined, de, es, fr, ja, pt, zh }));

/** The messages in the language that a request likes best, of those that the shop speaks. */
export function messagesFor({ headers }: IncomingMessage): typeof de | undefined {
  const wishes = (headers['accept-language'] ?? '')
    .toLowerCase()
    .split(',')
    .map((wish) => ({
      language: wish.trim().split(/[-; ]/)[0]!,
      weight: Number(/;\s*q=([\d.]+)/.exec(wish)?.[1] ?? 1),
    }));
  const spoken = wishes.filter(({ language, weight }) => weight > 0 && LOCALES.has(language));
  return LOCALES.get(spoken.sort((a, b) => b.weight - a.weight)[0]?.language ?? 'en');
}
