import { setImmediate as nextTurn } from "node:timers/promises";

type Waiting<Input, Output> = { input: Input; resolve(output: Output): void; reject(error: unknown): void };

export type BatchLimits = { size: number; parallel?: number };

/**
 * Turns work on many into a function of one. Calls that arrive together, or while `parallel` batches are running,
 * share a batch; so an idle service adds no delay, and a busy one does less work for each call.
 */
export function batched<Input, Output>(
  work: (inputs: Input[]) => Promise<readonly Output[]>,
  { size, parallel = 1 }: BatchLimits,
): (input: Input) => Promise<Output> {
  const queue: Waiting<Input, Output>[] = [];
  let running = 0;

  async function drain(): Promise<void> {
    running++;
    while (queue.length > 0) {
      await nextTurn();
      const batch = queue.splice(0, size);
      if (batch.length === 0) break;
      try {
        const outputs = await work(batch.map(({ input }) => input));
        for (const [at, { resolve }] of batch.entries()) resolve(outputs[at] as Output);
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    running--;
  }

  return (input) =>
    new Promise((resolve, reject) => {
      queue.push({ input, resolve, reject });
      if (running < parallel && queue.length > running * size) void drain();
    });
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}
