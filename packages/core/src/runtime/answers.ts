// What async foreign schemas have answered. A pass that meets a promise is run again once that has settled, and has to
// recognise each question that it has asked before.
import { isObject, isPlainObject, isThenable, tagOf } from './objects.js';
import { type AsyncState, pathOf, type Place } from './run.js';

interface Question {
  readonly value: unknown;
  /** How many questions its pass had already put to the same schema at the same path. */
  readonly turn: number;
  /** Absent until the promise has settled. */
  answer?: unknown;
}

/** The questions to one schema at one path. There can be several, such as a Map's key and its value. */
interface Questions {
  readonly asked: Question[];
  pass?: AsyncState;
  turns: number;
}

const QUESTIONS = Symbol.for('tt.questions');

/** Whether two values hold the same data. Each pass makes its own copy of whatever it coerces. */
function isAlike(a: unknown, b: unknown, levels = 32): boolean {
  if (Object.is(a, b)) return true;
  if (levels === 0 || !isObject(a) || !isObject(b) || tagOf(a) !== tagOf(b)) return false;
  if (a instanceof Date) return +a === +(b as unknown as Date);
  const isCollection = a instanceof Map || a instanceof Set;
  if (!isCollection && !Array.isArray(a) && !isPlainObject(a)) return false;
  const [ours, theirs] = [a, b].map((each: object) =>
    isCollection ? [...(each as Iterable<unknown>)] : Object.entries(each).flat(),
  ) as [unknown[], unknown[]];
  return ours.length === theirs.length && ours.every((each, i) => isAlike(each, theirs[i], levels - 1));
}

function entryOf<V>(table: Map<unknown, unknown>, key: unknown, initial: V): V {
  if (!table.has(key)) table.set(key, initial);
  return table.get(key) as V;
}

/** The answer that `ask` gives for a value, or `undefined` while that is a pending promise. */
export function answerInTime<T>(
  owner: object,
  ask: () => T | PromiseLike<T>,
  value: unknown,
  at: Place,
): T | undefined {
  const state = at.run.async!;
  const byPath = entryOf(entryOf(state.answers, QUESTIONS, new Map()), owner, new Map());
  const here = entryOf<Questions>(byPath, JSON.stringify(pathOf(at)), { asked: [], turns: 0 });
  if (here.pass !== state) [here.pass, here.turns] = [state, 0];
  const turn = here.turns++;
  // A coercion that gives something new at each pass, such as the time, would keep the parse from ending. Its third
  // value gets the answer to its second, and the result is then that answer's.
  const known =
    here.asked.find((each) => isAlike(each.value, value)) ??
    here.asked.filter((each) => each.turn === turn)[1];
  if (known) return known.answer as T | undefined;
  const answer = ask();
  if (!isThenable(answer)) return answer;
  const question: Question = { value, turn };
  here.asked.push(question);
  const settled = answer.then((given) => (question.answer = given));
  // If the pass throws, nothing waits for this promise, and its rejection must not end the process.
  settled.then(undefined, () => undefined);
  state.waits.push(settled);
  return undefined;
}
