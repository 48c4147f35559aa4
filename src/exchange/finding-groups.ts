/** Findings by kind, so that one habit repeated 900 times is one entry. */

import type { Profile, Severity } from '../profile/types.ts';
import { labelOf } from '../rules/options.ts';
import { gravestFirst } from '../rules/severity.ts';
import type { Finding } from '../rules/types.ts';

export interface FindingGroup {
  field: string;
  label: string;
  severity: Severity;
  rule: string;
  /** Where it was found, once for each record: a row's number or a record's id. */
  places: string[];
  /** The first few that differ, each with its place. */
  examples: { place: string; finding: Finding }[];
  columns: Set<string>;
  /** How many have a certain fix. */
  certain: number;
}

const MOST_EXAMPLES = 3;

export class FindingGroups {
  readonly #groups = new Map<string, FindingGroup>();

  add(finding: Finding, profile: Profile, place: string, column?: string): void {
    const { field, severity, rule, message, value } = finding;
    const key = `${profile.id} ${field} ${severity} ${rule}`;
    let group = this.#groups.get(key);
    if (!group) {
      const label = labelOf(profile, field);
      group = { field, label, severity, rule, places: [], examples: [], columns: new Set(), certain: 0 };
      this.#groups.set(key, group);
    }
    if (group.places.at(-1) !== place) group.places.push(place);
    if (column !== undefined) group.columns.add(column);
    if (finding.certain) group.certain += 1;
    const isLike = (example: { finding: Finding }): boolean =>
      example.finding.message === message && example.finding.value === value;
    if (group.examples.length < MOST_EXAMPLES && !group.examples.some(isLike)) group.examples.push({ place, finding });
  }

  /** The most serious first, and then the commonest. */
  sorted(): FindingGroup[] {
    return [...this.#groups.values()].sort((a, b) => gravestFirst(a, b) || b.places.length - a.places.length);
  }
}
