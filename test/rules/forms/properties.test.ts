import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dateInWords, isBefore, isDoubted, isoText, lastPoint } from '../../../src/rules/dates/calendar.ts';
import { readDate } from '../../../src/rules/dates/read.ts';
import { writeDate } from '../../../src/rules/dates/write.ts';
import { applyFix, checkField, settleField } from '../../../src/rules/engine.ts';
import { fieldsWith, today } from './support.ts';

const run = (property, numRuns = 600) => fc.assert(property, { seed: 1917, numRuns });
const pick = (...items) => fc.constantFrom(...items);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join('').trim());

const point = fc
  .tuple(
    fc.date({ min: new Date(1700, 0), max: new Date(2019, 11, 31), noInvalidDate: true }),
    fc.integer({ min: 0, max: 2 }),
  )
  .map(([day, depth]) => ({
    year: day.getFullYear(),
    month: depth > 0 ? day.getMonth() + 1 : undefined,
    day: depth > 1 ? day.getDate() : undefined,
  }));
const unit = (name, size) =>
  fc.integer({ min: 1100, max: 1999 }).map((year) => ({
    start: { year: year - (year % size) },
    end: { year: year - (year % size) + size - 1 },
    unit: name,
  }));
const date = fc
  .tuple(
    fc.oneof(
      point.map((start) => ({ start })),
      fc
        .tuple(point, point)
        .filter(([a, b]) => isBefore(a, b))
        .map(([start, end]) => ({ start, end })),
      unit('decade', 10),
      unit('century', 100),
    ),
    pick(undefined, 'about', 'probably'),
  )
  .map(([known, doubt]) => ({ ...known, start: { ...known.start, doubt }, end: known.end && { ...known.end, doubt } }));
const meaning = (known) => [isoText(known.start), isoText(lastPoint(known)), isDoubted(known)];

const number = (min, max) => fc.integer({ min, max }).map(String);
const typedPoint = fc.oneof(
  point.map(isoText),
  point.map((start) => dateInWords({ start })),
  joined(number(0, 31), pick('/'), number(0, 31), pick('/'), fc.oneof(number(10, 99), number(1890, 2100))),
  joined(number(1890, 2040), pick('-', '/'), number(10, 35)),
  joined(pick('', 'early ', 'late '), number(180, 203), pick('0s', '_', '-?')),
  pick('n.d.', 'unknown', 'spring 1920', '19th century', 'twenties', 'Christmas 1920'),
);
const typedDate = joined(
  pick('', '', 'abt ', 'c', '©', 'before ', 'after '),
  typedPoint,
  fc.oneof(
    pick('', '?'),
    joined(pick('-', '/', ', '), typedPoint),
    typedPoint.map((text) => ` or ${text}`),
  ),
);
const typedName = joined(
  pick('', '', 'Dr. ', 'Mrs. ', 'The '),
  pick(
    'Fred Long',
    'long, fred',
    'Long,Fred',
    'Long, Dr. Fred',
    'A.J. van Dyke',
    'John "Bud" Jones',
    'Mao Zedong',
    'Rose Studio',
    'Hansi',
    'Fred Long and Ann Lee',
  ),
  pick('', '', ', Jr.', ' III'),
  pick('', ' (1901-1968)', ', 1916 -', ', 1968-1901', ', b. 1847'),
  pick('', ' (editor)', ', pht', ', Author, Illustrator', ' (Firm)'),
);
const typedPlace = joined(
  pick(
    'fonda',
    'Troy',
    'Brazil',
    'Columbia',
    'Lake George',
    'Nowhere',
    'Clay County',
    'Paris',
    'New York',
    'Mexico',
    'Richland',
    'Washington',
  ),
  pick('', ', NY', ' (S.C.)', ' - Clay County - Indiana', ', France', ' -- Montana', ', Georgia', ', D.C., USA'),
  pick('', '', ', 1925-01-02', ' -- 3/4/22', ', 33.68906 N, 78.88669 W'),
);
const typedDegrees = joined(
  pick('', '-', 'N ', 'W'),
  number(0, 190),
  pick('', '.5', '.1234567', ' 30', `°59'59.9"`),
  pick('', ' S', 'E', ', -73.9'),
);

describe('properties', () => {
  it('reads back every date that any shipped style writes', () => {
    run(
      fc.property(pick(...fieldsWith('date')), date, ({ options }, known) => {
        const written = writeDate(known, options);
        fc.pre(written !== undefined);
        const reading = readDate(written, today);
        expect(reading.kind, written).toBe('date');
        expect(meaning(reading.date), written).toEqual(meaning(known));
      }),
      4000,
    );
  });

  describe.each([
    ['date', typedDate],
    ['name', typedName],
    ['place', typedPlace],
    ['county', typedPlace],
    ['coordinate', typedDegrees],
  ])('%s', (kind, typed) => {
    const use = pick(...fieldsWith(kind));

    it('offers no fix that breaks its own rule', () => {
      run(
        fc.property(use, typed, ({ field, context }, value) => {
          const fields = { [field.id]: [value] };
          for (const finding of checkField(field, fields, context).filter(({ rule }) => rule.startsWith(kind))) {
            for (const fix of finding.fixes) {
              const fixed = applyFix(fields, fix);
              const after = context.profile.fields
                .filter(({ id }) => fixed[id])
                .flatMap((each) => checkField(each, fixed, context));
              // A date has one fault at a time; a name or place can have several, each with its own fix.
              const isSame = ({ rule }) => (kind === 'date' ? rule.startsWith(kind) : rule === finding.rule);
              expect(
                after.filter((found) => found.severity !== 'hint' && isSame(found)),
                `${value} -> ${fix.label}`,
              ).toEqual([]);
            }
          }
        }),
      );
    });

    it('changes nothing the second time, whatever is typed', () => {
      run(
        fc.property(
          use,
          fc.oneof(
            typed,
            fc.string({ minLength: 1 }).filter((text) => text.trim() === text),
          ),
          ({ field, context }, value) => {
            const once = settleField(field, { [field.id]: [value] }, context).fields;
            expect(settleField(field, once, context).fields).toEqual(once);
          },
        ),
      );
    });
  });
});
