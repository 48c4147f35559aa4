/** One measured result. Targets are ratios or sizes from a single run, so that they hold on any machine. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** Absent for a figure that is only reported. */
  target?: { atMost: number } | { atLeast: number };
  /** The raw numbers behind the value, and how they were taken. */
  method: string;
}

export function percentile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))] ?? Number.NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

export function ms(time: number): string {
  return `${Number(time.toPrecision(3)).toLocaleString('en-US')} ms`;
}

/** A time in a large catalog, as a multiple of the time in a small one. */
export function growth(name: string, [small = 0, large = 0]: number[], how: string, atMost?: number): Figure {
  const method = `${ms(large)} against ${ms(small)}; ${how}`;
  return { name, value: large / small, unit: 'times', target: atMost ? { atMost } : undefined, method };
}

/** How many milliseconds the work takes. */
export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
