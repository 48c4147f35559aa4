/** The report as bar charts, which the terminal and the web page each draw in their own way. */
import { OBLIGATION_WORDS } from '../../profile/fields.ts';
import type { Obligation } from '../../profile/types.ts';
import { capitalized, counted } from '../../support/text.ts';
import type { Report } from './figures.ts';

export interface Bar {
  label: string;
  count: number;
  /** How much of the bar's room it takes, from 0 to 1. */
  length: number;
  /** Its share of all the items. */
  percent: string;
  /** A required field that some item lacks. */
  isShort?: boolean;
}

export interface Chart {
  title: string;
  bars: Bar[];
  note?: string;
}

const MOST_FORMATS = 8;
export const MOST_FINDINGS = 12;

/** Never rounds to all or to none, since one record short is what a coordinator looks for. */
function percentOf(count: number, total: number): string {
  const percent = total > 0 ? Math.round((count / total) * 100) : 0;
  if (count > 0 && percent === 0) return '<1%';
  return `${count < total ? Math.min(percent, 99) : percent}%`;
}

export function completenessCharts({ completeness, items }: Report): Chart[] {
  return (Object.keys(OBLIGATION_WORDS) as Obligation[]).flatMap((obligation): Chart[] => {
    const fields = completeness.filter((field) => field.obligation === obligation);
    const shown = fields.filter(({ filled }) => filled > 0 || obligation !== 'optional');
    const bars = shown.map(({ label, filled }) => ({
      label,
      count: filled,
      length: filled / Math.max(1, items),
      percent: percentOf(filled, items),
      isShort: obligation === 'required' && filled < items,
    }));
    const unused = fields.length - shown.length;
    const note = unused > 0 ? `${counted(unused, 'optional field is', 'optional fields are')} not used.` : undefined;
    return fields.length > 0 ? [{ title: capitalized(OBLIGATION_WORDS[obligation]), bars, note }] : [];
  });
}

function scaled(counts: { label: string; count: number }[], items: number): Bar[] {
  const most = Math.max(1, ...counts.map(({ count }) => count));
  return counts.map(({ label, count }) => ({ label, count, length: count / most, percent: percentOf(count, items) }));
}

export function holdingsCharts({ decades, undated, formats, items }: Report): Chart[] {
  const dated = decades.map(({ decade, count }) => ({ label: `${decade}s`, count }));
  return [
    {
      title: 'Items by decade',
      bars: scaled([...dated, ...(undated > 0 ? [{ label: 'No clear date', count: undated }] : [])], items),
    },
    ...formats.map(({ label, values }) => ({
      title: `Items by ${label}`,
      bars: scaled(
        values.slice(0, MOST_FORMATS).map(({ value, count }) => ({ label: value, count })),
        items,
      ),
      note: values.length > MOST_FORMATS ? `And ${counted(values.length - MOST_FORMATS, 'other')}.` : undefined,
    })),
  ];
}

export function otherFindingsNote({ findings }: Report): string | undefined {
  if (findings.length === 0) return 'No errors or warnings.';
  const others = findings.length - MOST_FINDINGS;
  return others > 0 ? `And ${counted(others, 'other kind')}. "fieldwise check" lists them all.` : undefined;
}
