/** The report as one web page to print, with a proof sheet of the records. */
import { basename } from 'node:path';
import { valuesIn } from '../../catalog/document.ts';
import { profileOfRecord, recordTitle } from '../../catalog/kinds.ts';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import type { Progress } from '../../exchange/progress.ts';
import { fieldsMeaning, ITEM_KIND, titleField } from '../../profile/fields.ts';
import type { Fields, Severity } from '../../profile/types.ts';
import { labelOf } from '../../rules/options.ts';
import type { Finding } from '../../rules/types.ts';
import { sameValues } from '../../rules/values.ts';
import { type Html, html, htmlPage } from '../../support/html.ts';
import { counted } from '../../support/text.ts';
import {
  type Bar,
  type Chart,
  completenessCharts,
  holdingsCharts,
  MOST_FINDINGS,
  numberText,
  otherFindingsNote,
} from './charts.ts';
import { makeReport, type Report } from './figures.ts';
import { REPORT_STYLE } from './style.ts';

export const USUAL_REPORT_NAME = 'fieldwise-report.html';

function barRow({ label, count, length, percent, isShort }: Bar): Html {
  const width = count > 0 ? Math.max(1, length * 100).toFixed(1) : 0;
  return html`<tr${isShort && html` class="short"`}><th scope="row">${label}</th><td class="bar"><div><div style="width:${width}%"></div></div></td><td class="number">${numberText(count)}</td><td class="number quiet">${percent}</td></tr>\n`;
}

function chartBlock({ title, bars, note }: Chart): Html {
  return html`<section class="chart"><h3>${title}</h3><table>${bars.map(barRow)}</table>${note && html`<p class="quiet">${note}</p>`}</section>\n`;
}

function severityTag(severity: Severity): Html {
  return html`<span class="tag ${severity}">${severity}</span>`;
}

function findingsBlock(report: Report): Html {
  const rows = report.findings
    .slice(0, MOST_FINDINGS)
    .map(
      ({ severity, label, example, records }) =>
        html`<tr><td>${severityTag(severity)}</td><th scope="row">${label}</th><td>${example}</td><td class="number">${numberText(records)}</td></tr>\n`,
    );
  const note = otherFindingsNote(report);
  return html`${rows.length > 0 && html`<table class="findings"><thead><tr><td></td><th>Field</th><th>For example</th><th class="number">Records</th></tr></thead>${rows}</table>`}${note && html`<p class="quiet">${note}</p>`}`;
}

function totalsBlock({ records, drafts, withErrors, withWarnings }: Report): Html {
  const totals: [string, number][] = [
    [records === 1 ? 'record' : 'records', records],
    ['finished', records - drafts],
    [drafts === 1 ? 'draft' : 'drafts', drafts],
    ['with errors', withErrors],
    ['with warnings', withWarnings],
  ];
  return html`<ul class="totals">${totals.map(([label, count]) => html`<li><b>${numberText(count)}</b> ${label}</li>`)}</ul>`;
}

function proofRow(label: string, values: string[], problems: Finding[] = []): Html {
  const notes = problems.map(({ severity, message }) => html`<p class="note">${severityTag(severity)} ${message}</p>`);
  return html`<dt>${label}</dt><dd>${values.map((value) => html`<p dir="auto">${value}</p>`)}${notes}</dd>`;
}

/** `common` is what every item has, which is printed once. */
function proof(catalog: Catalog, record: CatalogRecord, problems: Finding[], common: Fields): Html {
  const profile = profileOfRecord(catalog.profile, record);
  const ids = new Set([...profile.fields.map(({ id }) => id), ...Object.keys(record.fields)]);
  const rows = [...ids].flatMap((id) => {
    const values = valuesIn(record.fields, id);
    const own = problems.filter(({ field }) => field === id);
    const isSaid =
      (record.kind === ITEM_KIND && Object.hasOwn(common, id)) || (id === titleField(profile)?.id && values.length < 2);
    return own.length > 0 || (values.length > 0 && !isSaid) ? proofRow(labelOf(profile, id), values, own) : [];
  });
  const parts = (record.parts ?? []).map(({ label, file, transcript }) =>
    proofRow(label, transcript ? [file, transcript] : [file]),
  );
  const kind = record.kind === ITEM_KIND ? '' : `${record.kind} · `;
  return html`<article><header><h3 dir="auto">${recordTitle(catalog.profile, record) || '(no title yet)'}</h3><p class="quiet">${record.status === 'draft' && html`<span class="tag">draft</span> `}${kind}${record.id} · ${record.created.by}</p></header><dl>${rows}${parts}</dl></article>\n`;
}

function commonFields(records: CatalogRecord[]): Fields {
  const [first, ...others] = records.filter(({ kind }) => kind === ITEM_KIND);
  if (!first || others.length === 0) return {};
  return Object.fromEntries(
    Object.entries(first.fields).filter(([id, values]) =>
      others.every(({ fields }) => sameValues(valuesIn(fields, id), values)),
    ),
  );
}

function proofSheet(catalog: Catalog, checked: [CatalogRecord, Finding[]][], common: Fields): Html {
  const shared = Object.entries(common).map(([id, values]) => proofRow(labelOf(catalog.profile, id), values));
  return html`<section class="proofs"><h2>Proof sheet <small>${counted(checked.length, 'record')}, oldest first</small></h2>
${shared.length > 0 && html`<article class="common"><header><h3>The same in every item</h3></header><dl>${shared}</dl></article>`}
${checked.map(([record, problems]) => proof(catalog, record, problems, common))}</section>`;
}

export async function reportPage(catalog: Catalog, progress?: Progress): Promise<{ report: Report; page: string }> {
  const checked: [CatalogRecord, Finding[]][] = [];
  const report = await makeReport(catalog, progress, (record, problems) => checked.push([record, problems]));
  const common = commonFields(checked.map(([record]) => record));
  const [collection] = fieldsMeaning(catalog.profile, 'collection').flatMap(({ id }) => valuesIn(common, id));
  const name = collection ?? basename(catalog.folder);
  const today = new Date().toLocaleDateString('en-US', { dateStyle: 'long' });
  const body = html`<header class="masthead"><p class="kicker">Catalog report</p><h1>${name}</h1><p class="quiet">Checked against ${report.guideline} on ${today}</p></header>
${totalsBlock(report)}
<h2>Commonest problems</h2>${findingsBlock(report)}
${
  report.items > 0 &&
  html`<h2>Completeness <small>items that have each field, of ${numberText(report.items)}</small></h2><div class="charts">${completenessCharts(report).map(chartBlock)}</div>
<h2>What the catalog holds</h2><div class="charts">${holdingsCharts(report).map(chartBlock)}</div>`
}
${checked.length > 0 && proofSheet(catalog, checked, common)}`;
  return { report, page: htmlPage(`${name}: catalog report`, body, REPORT_STYLE) };
}
