/** Who worked on a record and when: "JMS 2024-03-09". */
import { isoText, pointOf } from '../dates/calendar.ts';
import { readDate } from '../dates/read.ts';
import type { KindOf, RuleContext, Verdict } from '../types.ts';
import { reform, refuse, warn } from '../wording.ts';

const STAMP = /^((?:\p{L}\.? ?){1,4}?)(?:[ ,:-]+(.+)|(\d.+))?$/u;
const MESSAGE = 'Give your initials and the date, such as JMS 2024-03-09.';

export function todaysStamp({ initials, today }: RuleContext): string | undefined {
  return initials ? `${initials} ${isoText(pointOf(today))}` : undefined;
}

function exactDay(text: string, today: Date): string | undefined {
  const reading = readDate(text, today);
  if (reading.kind !== 'date') return undefined;
  const { start, end } = reading.date;
  return start.day && !start.doubt && !end ? isoText(start) : undefined;
}

function isStamp(text: string, today: Date): boolean {
  const day = /\d{4}-\d\d-\d\d/.exec(text)?.[0];
  return !!day && /\p{L}/u.test(text) && exactDay(day, today) === day;
}

function mend(value: string, context: RuleContext): Verdict {
  const { today, initials: own } = context;
  const dayAlone = exactDay(value, today);
  if (dayAlone) return warn('stamp', MESSAGE, ...(own ? [`${own} ${dayAlone}`] : []));
  const [, initials, spaced, joined] = STAMP.exec(value) ?? [];
  const when = spaced ?? joined;
  const reading = when ? readDate(when, today) : undefined;
  if (reading?.kind === 'impossible') return refuse('date-impossible', reading.reason);
  const day = initials && when && exactDay(when, today);
  if (day) return reform('stamp', 'The date in a stamp is written year-month-day.', `${initials.trim()} ${day}`);
  const offer = initials && !when ? todaysStamp({ ...context, initials }) : todaysStamp(context);
  return warn('stamp', MESSAGE, ...(offer ? [offer] : []));
}

export const stamp: KindOf<'stamp'> = {
  checkValue: (value, _options, scope) => (isStamp(value, scope.today) ? [] : [mend(value, scope)]),
  choices(typed, _options, scope) {
    const own = todaysStamp(scope);
    return own?.toLowerCase().startsWith(typed.toLowerCase())
      ? [{ values: [own], label: own, aside: 'you, today' }]
      : [];
  },
  describe: () => ['It gives initials and a date, such as JMS 2024-03-09.'],
};
