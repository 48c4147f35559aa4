/** The report as one web page to print, with a proof sheet of the records. */
import { basename } from 'node:path';
import { valuesIn } from '../../catalog/document.ts';
import type { Catalog } from '../../catalog/types.ts';
import type { Progress } from '../../exchange/progress.ts';
import { fieldsMeaning, ITEM_KIND } from '../../profile/fields.ts';
import { type Html, html, htmlPage } from '../../support/html.ts';
import { numberText } from '../../support/text.ts';
import {
  type Bar,
  type Chart,
  completenessCharts,
  holdingsCharts,
  MOST_FINDINGS,
  otherFindingsNote,
} from './charts.ts';
import { makeReport, type Report } from './figures.ts';
import { type Checked, proofSheet, severityTag } from './proof-sheet.ts';
import { REPORT_STYLE } from './style.ts';

export const USUAL_REPORT_NAME = 'fieldwise-report.html';

function barRow({ label, count, length, percent, isShort }: Bar): Html {
  const width = count > 0 ? Math.max(1, length * 100).toFixed(1) : 0;
  return html`<tr${isShort && html` class="short"`}><th scope="row">${label}</th><td class="bar"><div><div style="width:${width}%"></div></div></td><td class="number">${numberText(count)}</td><td class="number quiet">${percent}</td></tr>\n`;
}

function chartBlock({ title, bars, note }: Chart): Html {
  return html`<section class="chart"><h3>${title}</h3><table>${bars.map(barRow)}</table>${note && html`<p class="quiet">${note}</p>`}</section>\n`;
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

/** The collection that all the items are in, without any web address after its name, or else the folder. */
function nameOf({ profile, folder }: Catalog, checked: Checked[]): string {
  const names = new Set(
    checked
      .filter(({ record }) => record.kind === ITEM_KIND)
      .map(({ record }) => fieldsMeaning(profile, 'collection').flatMap(({ id }) => valuesIn(record.fields, id))[0]),
  );
  const [name] = names.size === 1 ? names : [];
  return name?.replace(/[\s,;:|(-]*https?:.*/s, '') || `Records in ${basename(folder)}`;
}

export async function reportPage(catalog: Catalog, progress?: Progress): Promise<{ report: Report; page: string }> {
  const checked: Checked[] = [];
  const report = await makeReport(catalog, progress, (record, findings) =>
    checked.push({ record, problems: findings.map(({ field, severity, message }) => ({ field, severity, message })) }),
  );
  const name = nameOf(catalog, checked);
  const today = new Date().toLocaleDateString('en-US', { dateStyle: 'long' });
  const body = html`<header class="masthead"><p class="kicker">Catalog report</p><h1>${name}</h1><p class="quiet">Checked against ${report.guideline} on ${today}</p></header>
${totalsBlock(report)}
<h2>Commonest problems</h2>${findingsBlock(report)}
${
  report.items > 0 &&
  html`<h2>Completeness <small>items that have each field, of ${numberText(report.items)}</small></h2><div class="charts">${completenessCharts(report).map(chartBlock)}</div>
<h2>What the catalog holds</h2><div class="charts holdings">${holdingsCharts(report).map(chartBlock)}</div>`
}
${checked.length > 0 && proofSheet(catalog.profile, checked)}`;
  return { report, page: htmlPage(`${name}: catalog report`, body, REPORT_STYLE) };
}
