import { csvText } from '../exchange/export/csv-text.ts';
import { TOPICS } from '../profile/topics.ts';
import { localDay } from '../support/time.ts';
import { percent } from './progress.ts';
import { type LearnerRow, rulesToReview } from './report.ts';
import { TOPIC_TEXTS } from './topics.ts';

const HEADINGS = [
  'Learner',
  'Guideline',
  ...TOPICS.map((topic) => `${TOPIC_TEXTS[topic].label} %`),
  'Answers',
  'First record',
  'Practice items',
  'Last test %',
  'Last test seed',
  'Rules to review',
  'Last active',
];

function lastDay({ lastActive }: LearnerRow): string | undefined {
  const time = new Date(lastActive ?? '');
  return Number.isNaN(time.getTime()) ? undefined : localDay(time);
}

function cellsOf(row: LearnerRow): string[] {
  const test = row.tests.at(-1);
  return [
    row.learner,
    row.guideline,
    ...TOPICS.map((topic) => row.topics[topic].percent),
    TOPICS.reduce((sum, topic) => sum + row.topics[topic].asked, 0),
    row.firstRecord ? 'yes' : 'no',
    row.items,
    test && percent(test.points, test.outOf),
    test?.seed,
    rulesToReview(row).join('; '),
    lastDay(row),
  ].map((cell) => String(cell ?? ''));
}

export function reportCsv(rows: LearnerRow[]): string {
  return [...csvText([HEADINGS, ...rows.map(cellsOf)])].join('');
}
