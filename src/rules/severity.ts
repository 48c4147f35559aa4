import type { Severity } from '../profile/types.ts';

interface Graded {
  severity: Severity;
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, hint: 2 };

/** For sorting: errors, then warnings, then hints. */
export function gravestFirst(a: Graded, b: Graded): number {
  return RANK[a.severity] - RANK[b.severity];
}

/** A hint is only an offer, so it is no problem. */
export function isProblem({ severity }: Graded): boolean {
  return severity !== 'hint';
}
