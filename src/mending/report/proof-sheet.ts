/** Every record set out for proofreading, with each problem under the field it is about. */

import { valuesIn } from '../../catalog/document.ts';
import { profileOfRecord, shownTitle } from '../../catalog/kinds.ts';
import type { CatalogRecord } from '../../catalog/types.ts';
import { ITEM_KIND, titleField } from '../../profile/fields.ts';
import type { Profile, Severity } from '../../profile/types.ts';
import { labelOf } from '../../rules/options.ts';
import type { Finding } from '../../rules/types.ts';
import { type Html, html } from '../../support/html.ts';
import { same } from '../../support/json.ts';
import { counted } from '../../support/text.ts';

export interface Checked {
  record: CatalogRecord;
  problems: Pick<Finding, 'field' | 'severity' | 'message'>[];
}

type Entry = Pick<Checked, 'problems'> & { values: string[] };

export function severityTag(severity: Severity): Html {
  return html`<span class="tag ${severity}">${severity}</span>`;
}

function entryOf({ record, problems }: Checked, id: string): Entry {
  return { values: valuesIn(record.fields, id), problems: problems.filter(({ field }) => field === id) };
}

function row(label: string, { values, problems }: Entry): Html | false {
  const notes = problems.map(({ severity, message }) => html`<p class="note">${severityTag(severity)} ${message}</p>`);
  const lines = values.map((value) => html`<p dir="auto">${value}</p>`);
  return lines.length + notes.length > 0 && html`<dt>${label}</dt><dd>${lines}${notes}</dd>`;
}

function proof(itemProfile: Profile, checked: Checked, common: Map<string, Entry>): Html {
  const { record } = checked;
  const profile = profileOfRecord(itemProfile, record);
  const isItem = record.kind === ITEM_KIND;
  const rows = [...new Set([...profile.fields.map(({ id }) => id), ...Object.keys(record.fields)])].map((id) => {
    const entry = entryOf(checked, id);
    const isInHeading = id === titleField(profile)?.id && entry.values.length < 2 && entry.problems.length === 0;
    return !isInHeading && !(isItem && common.has(id)) && row(labelOf(profile, id), entry);
  });
  const parts = (record.parts ?? []).map(({ label, file, transcript }) =>
    row(label, { values: transcript ? [file, transcript] : [file], problems: [] }),
  );
  const title = shownTitle(itemProfile, record);
  const draft = record.status === 'draft' && html`<span class="tag">draft</span> `;
  const about = [...(isItem ? [] : [record.kind]), record.id, record.created.by].join(' · ');
  return html`<article><header><h3 dir="auto">${title}</h3><p class="quiet">${draft}${about}</p></header>
<dl>${rows}${parts}</dl></article>\n`;
}

/** What every item has alike is printed once, which saves paper and leaves in view what differs. */
function commonEntries(profile: Profile, checked: Checked[]): Map<string, Entry> {
  const [first, ...others] = checked.filter(({ record }) => record.kind === ITEM_KIND);
  if (!first || others.length === 0) return new Map();
  const entries = profile.fields.map(({ id }): [string, Entry] => [id, entryOf(first, id)]);
  return new Map(entries.filter(([id, entry]) => others.every((other) => same(entryOf(other, id), entry))));
}

export function proofSheet(profile: Profile, checked: Checked[]): Html {
  const common = commonEntries(profile, checked);
  const shared = [...common].map(([id, entry]) => row(labelOf(profile, id), entry)).filter(Boolean);
  return html`<section class="proofs"><h2>Proof sheet <small>${counted(checked.length, 'record')}, oldest first</small></h2>
${shared.length > 0 && html`<article class="common"><header><h3>The same in every item</h3></header><dl>${shared}</dl></article>`}
${checked.map((each) => proof(profile, each, common))}</section>`;
}
