/** Findings as the command line reports them. */
import { fieldById } from '../profile/fields.ts';
import type { Fields, Profile, Severity } from '../profile/types.ts';
import { labelOf } from '../rules/options.ts';
import type { Finding, Fix } from '../rules/types.ts';
import { joinValues } from '../rules/values.ts';

export interface FindingJson {
  field: string;
  severity: Severity;
  rule: string;
  message: string;
  /** For each fix, the whole field as it would be exported. */
  fixes: string[];
  /** The same fixes in full, since one may change other fields too. */
  changes: { label: string; fields: Fields }[];
  value?: string;
  why?: string;
  section?: string;
  certain?: boolean;
  /** The fix has been made. */
  applied?: boolean;
}

/** A fault that has been put right keeps nothing from being complete. */
function severityOf({ severity }: Finding, applied: boolean): Severity {
  return applied && severity === 'error' ? 'warning' : severity;
}

function fixedField({ changes }: Fix, finding: Finding, profile: Profile): string {
  const field = fieldById(profile, finding.field);
  return field ? joinValues(changes[field.id] ?? [], profile) : '';
}

export function findingJson(finding: Finding, profile: Profile, applied: boolean = false): FindingJson {
  const { field, rule, message, fixes, value, why, section, certain } = finding;
  return {
    field,
    severity: severityOf(finding, applied),
    rule,
    message,
    fixes: fixes.map((fix) => fixedField(fix, finding, profile)),
    changes: fixes.map(({ label, changes }) => ({ label, fields: changes })),
    value,
    why,
    section,
    certain,
    applied: applied || undefined,
  };
}

const MOST_FIXES_SHOWN = 5;

/** A line that names the field, then indented lines with the reason and the fixes. */
export function findingText(finding: Finding, profile: Profile, applied: boolean = false): string {
  const { field, severity, message, why, fixes } = finding;
  const unshown = fixes.length - MOST_FIXES_SHOWN;
  const offers = fixes
    .slice(0, MOST_FIXES_SHOWN)
    .map(({ label }, place) => `${place === 0 ? 'Fix:' : ' or:'} ${label}`);
  const below = [...(why ? [why] : []), ...(applied ? [] : offers), ...(unshown > 0 ? [`and ${unshown} more`] : [])];
  return [`${applied ? 'fixed' : severity}: ${labelOf(profile, field)}: ${message}`, ...below].join('\n  ');
}
