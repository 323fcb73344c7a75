import { Dequeueable, Enqueueable } from '@tt/capabilities';
import { PositiveInt } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

export type Task = () => unknown;

export interface Failure {
  readonly task: Task;
  readonly error: unknown;
}

const Queue = Enqueueable.and(Dequeueable);

@model
export class TaskQueue extends Model<TaskQueue, { tasks: Iterable<Task> }> {
  @has({ isa: Queue, coerce: true, default: () => [], handles: { add: 'enqueue', next: 'dequeue' } })
  tasks!: Enqueueable & Dequeueable;

  /** How often one run tries a task, so that one that always throws cannot keep it going for ever. */
  @has(PositiveInt) attempts = 3;

  declare add: (task: Task) => void;
  declare next: () => Task | undefined;

  /** Runs tasks until none is left. One that throws goes to the back. Gives those that never succeeded. */
  run(): Failure[] {
    const tries = new Map<Task, number>();
    const failures: Failure[] = [];
    for (let task = this.next(); task !== undefined; task = this.next()) {
      try {
        task();
      } catch (error) {
        const tried = (tries.get(task) ?? 0) + 1;
        tries.set(task, tried);
        if (tried < this.attempts) this.add(task);
        else failures.push({ task, error });
      }
    }
    return failures;
  }
}
