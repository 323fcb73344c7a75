// The static side of the values that have capabilities.

/** Every method that a capability stands for. */
export interface CapabilityMethods<Item> {
  map<Result>(change: (item: Item) => Result): Result[];
  grep(test: (item: Item) => unknown): Item[];
  each(visit: (item: Item) => unknown): void;
  sort(compare?: (a: Item, b: Item) => number): Item[];
  reverse(): Item[];
  count(): number;
  join(separator?: string): string;
  enqueue(item: Item): void;
  dequeue(): Item | undefined;
  push(item: Item): void;
  pop(): Item | undefined;
  peek(): Item | undefined;
}

/** Every method that an `Async(…)` capability stands for. */
export interface AsyncCapabilityMethods<Item> {
  map<Result>(change: (item: Item) => Result): Promise<Awaited<Result>[]>;
  grep(test: (item: Item) => unknown): Promise<Item[]>;
  each(visit: (item: Item) => unknown): Promise<void>;
  sort(compare?: (a: Item, b: Item) => number): Promise<Item[]>;
  reverse(): Promise<Item[]>;
  count(): Promise<number>;
  join(separator?: string): Promise<string>;
  enqueue(item: Item): Promise<void>;
  dequeue(): Promise<Item | undefined>;
  push(item: Item): Promise<void>;
  pop(): Promise<Item | undefined>;
  peek(): Promise<Item | undefined>;
}

/** The type of the items, as one method shows it. */
type ItemOf<Name, Method> = Method extends (first: infer First) => infer Result
  ? Name extends 'enqueue' | 'push'
    ? First
    : Name extends 'dequeue' | 'pop' | 'peek'
      ? Exclude<Result, undefined>
      : Name extends 'sort' | 'reverse'
        ? Result extends (infer Item)[]
          ? Item
          : never
        : First extends (item: infer Item) => unknown
          ? Item
          : unknown
  : never;

/** The same methods with promises. */
export type Promised<Capability> = {
  [Name in keyof Capability & keyof CapabilityMethods<unknown>]: AsyncCapabilityMethods<
    ItemOf<Name, Capability[Name]>
  >[Name];
};
