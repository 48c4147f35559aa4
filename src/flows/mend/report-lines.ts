/** The report as lines for a terminal. */
import { type Line, toned } from '../../dialog/lines.ts';
import { lineWidth, truncateLine } from '../../dialog/wrap.ts';
import {
  type Chart,
  completenessCharts,
  holdingsCharts,
  MOST_FINDINGS,
  otherFindingsNote,
} from '../../mending/report/charts.ts';
import type { Report } from '../../mending/report/figures.ts';
import { counted, numberText } from '../../support/text.ts';
import { markOf } from '../../wizard/wording.ts';

const WIDEST_LABEL = 28;
const WIDEST_BAR = 30;
/** The indent, the gaps and the percentage. */
const FIXED_COLUMNS = 10;

function cellsFilled(length: number, cells: number): number {
  // A bar is empty only for none, and full only for all.
  return length === 0 || length === 1 ? length * cells : Math.min(cells - 1, Math.max(1, Math.round(length * cells)));
}

function chartLines(charts: Chart[], { items }: Report, columns: number, unfilled: string): Line[] {
  const digits = numberText(items).length;
  const room = columns - FIXED_COLUMNS - digits;
  const longest = Math.max(...charts.flatMap(({ bars }) => bars.map(({ label }) => lineWidth(label))), 1);
  const labelWidth = Math.min(longest, WIDEST_LABEL, Math.ceil(room * 0.55));
  const cells = Math.max(3, Math.min(WIDEST_BAR, room - labelWidth));
  return charts.flatMap(({ title, bars, note }) => [
    '',
    toned('strong', title),
    ...bars.map(({ label, count, length, percent, isShort }): Line => {
      const name = truncateLine(label, labelWidth);
      const filled = cellsFilled(length, cells);
      return [
        isShort ? markOf('error') : { text: '  ' },
        ...name,
        { text: ' '.repeat(labelWidth - lineWidth(name) + 1) },
        ...toned('accent', '█'.repeat(filled)),
        ...toned('quiet', unfilled.repeat(cells - filled)),
        { text: ` ${numberText(count).padStart(digits)} ` },
        ...toned('quiet', percent.padStart(4)),
      ];
    }),
    ...(note ? [toned('quiet', `  ${note}`)] : []),
  ]);
}

export function reportLines(report: Report, columns: number): Line[] {
  const { records, drafts, withErrors, withWarnings, items, findings } = report;
  if (records === 0) return ['There are no records yet.'];
  const note = otherFindingsNote(report);
  const filledIn = completenessCharts(report).map((chart) => ({
    ...chart,
    title: `Fields filled in: ${chart.title.toLowerCase()}`,
  }));
  return [
    `${counted(records, 'record')}: ${numberText(records - drafts)} finished and ${counted(drafts, 'draft')}. ` +
      `${numberText(withErrors)} with errors, ${numberText(withWarnings)} with warnings.`,
    ...(items > 0 ? chartLines(filledIn, report, columns, '░') : []),
    '',
    toned('strong', 'Commonest problems'),
    ...findings
      .slice(0, MOST_FINDINGS)
      .map(
        ({ severity, label, records: count, example }): Line => [
          markOf(severity),
          { text: `${label}, in ${counted(count, 'record')}: ` },
          ...toned('quiet', example),
        ],
      ),
    ...(note ? [toned('quiet', `  ${note}`)] : []),
    ...(items > 0 ? chartLines(holdingsCharts(report), report, columns, ' ') : []),
  ];
}
