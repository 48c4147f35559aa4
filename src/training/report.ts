/** The trainer's table: learners by topic. */
import { widthOf } from '../editing/graphemes.ts';
import { TOPICS, type Topic } from '../profile/topics.ts';
import { counted } from '../support/text.ts';
import { percent, type Score, type Standing } from './progress.ts';
import type { Progress } from './progress-file.ts';
import { TOPIC_TEXTS } from './topics.ts';

export interface TopicResult {
  asked: number;
  right: number;
  /** Null until something has been asked. */
  percent: number | null;
  /** The rules that were missed and are not yet mastered. */
  toReview: string[];
}

export interface LearnerRow {
  learner: string;
  profile: string;
  guideline: string;
  topics: Record<Topic, TopicResult>;
  firstRecord: boolean;
  /** How many different practice items have been marked. */
  items: number;
  tests: (Omit<Score, 'id'> & { seed: string })[];
  lastActive: string | null;
}

const MOST_RULES_NAMED = 3;

function topicResult({ skills }: Standing, topic: Topic): TopicResult {
  const own = skills.filter((skill) => skill.topic === topic);
  const total = (key: 'asked' | 'right'): number => own.reduce((sum, skill) => sum + skill[key], 0);
  const [asked, right] = [total('asked'), total('right')];
  const toReview = own.filter(({ due }) => due).map(({ label }) => label);
  return { asked, right, percent: asked > 0 ? percent(right, asked) : null, toReview };
}

/** One row for each learner and guideline. */
export function learnerRows(everyone: Progress[], profileId?: string): LearnerRow[] {
  return everyone.flatMap(({ learner, guidelines }) =>
    guidelines
      .filter(({ id }) => profileId === undefined || id === profileId)
      .map((standing) => ({
        learner,
        profile: standing.id,
        guideline: standing.name,
        topics: Object.fromEntries(
          TOPICS.map((topic) => [topic, topicResult(standing, topic)]),
        ) as LearnerRow['topics'],
        firstRecord: standing.firstRecordAt !== undefined,
        items: new Set(standing.items.map(({ id }) => id)).size,
        tests: standing.tests.map(({ id, at, points, outOf }) => ({ seed: id, at, points, outOf })),
        lastActive: standing.lastActive ?? null,
      })),
  );
}

export function rulesToReview({ topics }: LearnerRow): string[] {
  return TOPICS.flatMap((topic) => topics[topic].toReview);
}

function cellOf({ percent, toReview }: TopicResult): string {
  return percent === null ? '-' : `${percent}%${toReview.length > 0 ? '*' : ''}`;
}

/** Columns that do not fit go in another band below, with the names again. */
function banded(names: string[], columns: string[][], width: number): string[] {
  const padded = (cells: string[]): string[] => {
    const widest = Math.max(...cells.map(widthOf));
    return cells.map((cell) => cell + ' '.repeat(widest - widthOf(cell)));
  };
  const bands: string[][] = [];
  for (const cells of columns.map(padded)) {
    const beside = (rows: string[]): string[] => rows.map((row, index) => `${row}  ${cells[index]}`);
    const wider = beside(bands.at(-1) ?? []);
    if (wider[0] && widthOf(wider[0]) <= width) bands.splice(-1, 1, wider);
    else bands.push(beside(padded(names)));
  }
  return bands.flatMap((band) => [...band.map((row) => row.trimEnd()), '']);
}

function summaryOf(row: LearnerRow): string[] {
  const test = row.tests.at(-1);
  const facts = [
    ...(row.firstRecord ? ['first record done'] : []),
    counted(row.items, 'practice item'),
    test ? `last test ${test.points} of ${test.outOf} (seed ${test.seed})` : 'no test yet',
  ];
  const due = rulesToReview(row);
  return [
    `${row.learner}: ${facts.join(', ')}`,
    ...due.slice(0, MOST_RULES_NAMED).map((rule) => `  • To review: ${rule}`),
    ...(due.length > MOST_RULES_NAMED ? [`  • and ${due.length - MOST_RULES_NAMED} more, which the CSV lists`] : []),
  ];
}

export function reportLines(rows: LearnerRow[], width: number): string[] {
  if (rows.length === 0) return ['Nobody has answered a question yet.'];
  const guidelines = new Map(rows.map(({ profile, guideline }) => [profile, guideline]));
  const tables = [...guidelines].flatMap(([id, name]) => {
    const own = rows.filter(({ profile }) => profile === id);
    const columns = TOPICS.map((topic) => [
      TOPIC_TEXTS[topic].short,
      ...own.map(({ topics }) => cellOf(topics[topic])),
    ]);
    const names = ['Learner', ...own.map(({ learner }) => learner)];
    return ['', name, ...banded(names, columns, width), ...own.flatMap(summaryOf)];
  });
  return [
    'The share of answers that were right without a hint.',
    '* marks a topic with a rule still to review.',
    ...tables,
  ];
}
