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
