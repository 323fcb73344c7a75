// The types from which typia writes its checks.
import { EVENT_KINDS, STATUSES, WIDE_KEYS, ZIP } from './inputs.mjs';

export const typiaSource = `
import typia, { type tags } from 'typia';

type Integer = number & tags.Type<'int32'>;

interface Order {
  id: Integer;
  status: ${STATUSES.map((status) => `'${status}'`).join(' | ')};
  note: string;
  gift: boolean;
  customer: { name: string; zip: string & tags.Pattern<${JSON.stringify(ZIP.source)}> };
  lines: { sku: string; quantity: Integer & tags.Minimum<1>; price: number }[];
}

interface Account {
  id: string & tags.Format<'uuid'>;
  email: string & tags.Format<'email'>;
  joined: string & tags.Format<'date-time'>;
  page: string & tags.Format<'url'>;
}

interface Reading {
  count: number;
  offset: number;
  peak: number;
  label: string;
  remarks: string;
  isFinal: boolean;
  sensor: { name: string; channel: number; isOnline: boolean };
}

type Event = ${EVENT_KINDS.map((kind) => `{ kind: '${kind}'; at: Integer; ${kind}Data: string }`).join(' | ')};
interface Wide { ${WIDE_KEYS.map(([key, sort]) => `${key}: ${sort}`).join('; ')} }
interface Tree { value: number; children: Tree[] }

export const isOrder = typia.createIs<Order>();
export const validateOrder = typia.createValidate<Order>();
export const parseOrder = typia.misc.createAssertClone<Order>();
export const isAccount = typia.createIs<Account>();
export const isEvent = typia.createIs<Event>();
export const parseEvent = typia.misc.createAssertClone<Event>();
export const isWide = typia.createIs<Wide>();
export const isTree = typia.createIs<Tree>();
export const isReading = typia.createIs<Reading>();
export const isExactReading = typia.createEquals<Reading>();
export const parseReading = typia.misc.createAssertClone<Reading>();
export const parseExactReading = typia.createAssertEquals<Reading>();
`;
