import { median } from "./measure.ts";

/** The median times of two tasks, which take turns. */
export function race(a: () => unknown, b: () => unknown): [number, number] {
  const time = (task: () => unknown) => {
    const start = performance.now();
    task();
    return performance.now() - start;
  };
  const pairs = Array.from({ length: 25 }, () => [time(a), time(b)] as const).slice(4);
  return [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
}
