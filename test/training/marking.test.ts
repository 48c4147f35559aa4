import { describe, expect, test } from 'vitest';
import { checkRecord } from '../../src/rules/engine.ts';
import { modelRecord } from '../../src/rules/model-record.ts';
import { markText } from '../../src/training/marking.ts';
import { hintsFor, markItem, shown, tasksOf } from '../../src/training/practice.ts';
import { courseOf, GUIDELINES } from './helpers.ts';

describe.each(GUIDELINES)('%s', (id) => {
  test('six invented items each have a model record with no error or warning, which gets full marks', async () => {
    const { items, context } = await courseOf(id);
    expect(items).toHaveLength(6);
    for (const item of items) {
      const record = modelRecord(item, context);
      expect(item.invented).toBe(true);
      expect(checkRecord(record, context).filter(({ severity }) => severity !== 'hint')).toEqual([]);
      expect(markItem(tasksOf(item, context), record, context).filter(({ outcome }) => outcome !== 'right')).toEqual(
        [],
      );
    }
  });

  test('alternatives get full marks; blanks and traps get none, with the rule and its reason', async () => {
    const { items, context } = await courseOf(id);
    for (const task of items.flatMap((item) => tasksOf(item, context))) {
      const { model, also = [], extra = [], traps = {} } = task.answer;
      for (const text of [
        ...also,
        ...extra.filter((value) => value !== model).map((value) => model + context.profile.separator + value),
      ]) {
        expect(markText(text, task, context).outcome, `${task.skill.id} ${text}`).toBe('right');
      }
      for (const text of [...Object.keys(traps), ...([model, ...also].includes('') ? [] : [''])]) {
        const { outcome, notes, why } = markText(text, task, context);
        expect([outcome, notes.length > 0, !!why], `${task.skill.id} ${text}`).toEqual(['missed', true, true]);
        if (text) expect(notes).toEqual([traps[text]]);
      }
      expect(markText('Qqq zzz.', task, context).outcome, task.skill.id).toMatch(
        task.field.meaning === 'subject' ? /missed|unjudged/ : /missed/,
      );
      expect(hintsFor(task).length).toBeGreaterThan(1);
      expect(hintsFor(task).at(-1)).toContain(shown(model));
    }
  });
});

test.each([
  // Other acceptable forms.
  ['nyheritage', 'canal-postcard', 'location', 'Little Falls (N.Y.)', 'right'],
  ['nyheritage', 'canal-postcard', 'publisher_of_original', 'Mohawk View Co', 'right'],
  ['nyheritage', 'canal-postcard', 'title', 'Tugboat in a lock, Little Falls', 'right'],
  ['nyheritage', 'canal-postcard', 'subject', 'Locks (Hydraulic engineering)', 'right'],
  ['binghamton', 'spiedie-interview', 'language', 'Italian;English', 'right'],
  ['bigsky', 'sheep-photograph', 'date_estimated', '1915 ca.', 'right'],
  ['bigsky', 'homestead-letter', 'geographic_coverage', 'Havre (Mont.)', 'right'],
  [
    'bigsky',
    'claims-map',
    'rights',
    'No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/',
    'right',
  ],
  ['wabash', 'miners-photograph', 'type', 'Still Image; Image', 'right'],
  ['nyheritage', 'cycling-map', 'type', 'Image; Text', 'right'],
  ['nyheritage', 'skater-portrait', 'title', 'Young skater', 'right'],
  ['nyheritage', 'blizzard-letter', 'subject', 'Winter storms--New York (State)', 'right'],
  ['wabash', 'melon-trophy', 'date_original', '192-?', 'right'],
  ['bigsky', 'sheep-photograph', 'date_original', '1915', 'right'],
  ['bigsky', 'rodeo-postcard', 'title', 'The Short Ride', 'right'],
  ['bigsky', 'rodeo-postcard', 'geographic_coverage', 'Custer County, Montana; Miles City, Montana', 'right'],
  [
    'scdl',
    'pier-postcard',
    'geographic_information',
    'Myrtle Beach, Horry County, South Carolina, United States, 33.69, -78.89',
    'right',
  ],
  [
    'scdl',
    'mill-map',
    'rights',
    'Public Domain. For more information contact the Georgetown County Library, Georgetown, SC 29440.',
    'right',
  ],
  // Lazy, or beside the point.
  ['nyheritage', 'canal-postcard', 'title', '1', 'missed'],
  ['nyheritage', 'canal-postcard', 'title', 'Old postcard', 'missed'],
  ['nyheritage', 'canal-postcard', 'description', 'And that was that.', 'missed'],
  ['nyheritage', 'canal-postcard', 'subject', 'Elephants', 'unjudged'],
  ['nyheritage', 'canal-postcard', 'subject', 'Canada', 'unjudged'],
  ['nyheritage', 'blizzard-letter', 'subject', 'Buffalo', 'unjudged'],
  ['scdl', 'earthquake-letter', 'subject', 'Elephants--South Carolina--Charleston', 'unjudged'],
  ['binghamton', 'carousel-postcard', 'subject_lcsh', 'Postcards', 'missed'],
  ['wabash', 'interurban-map', 'title', 'Trolley lines', 'missed'],
  ['scdl', 'mill-map', 'rights', 'Public domain. For more information, contact Bob.', 'missed'],
  [
    'scdl',
    'mill-map',
    'rights',
    'Copyright status undetermined. For more information, contact Georgetown County Library, Georgetown, SC.',
    'missed',
  ],
  // Partly right.
  ['wabash', 'bridge-postcard', 'title', 'Old Red Bridge At Mecca', 'nearly'],
  ['binghamton', 'canal-map', 'title', 'Chenango Canal : A Guide for Boatmen', 'nearly'],
  ['binghamton', 'canal-map', 'title', 'Chenango Canal', 'nearly'],
  ['nyheritage', 'blizzard-letter', 'date_of_original', '1888', 'nearly'],
  ['wabash', 'flood-letter', 'coverage', 'United States -- Indiana -- Vermillion County -- Clinton -- 1913', 'nearly'],
  ['scdl', 'shrimper-interview', 'media_type', 'Sound recordings', 'nearly'],
  // Another guideline's answers.
  ['nyheritage', 'canal-postcard', 'date_of_original', 'circa 1920', 'nearly'],
  ['nyheritage', 'blizzard-letter', 'language', 'deu', 'nearly'],
  ['nyheritage', 'canal-postcard', 'title', 'The Barge Canal Lock at Little Falls', 'nearly'],
  ['nyheritage', 'glove-interview', 'contributors', 'Novak, Peter, interviewer', 'nearly'],
  ['wabash', 'miners-photograph', 'date_original', '1925?', 'nearly'],
  ['wabash', 'miners-photograph', 'type', 'Still Image', 'nearly'],
  ['wabash', 'interurban-map', 'publisher', 'Eel River Traction Company', 'missed'],
  ['binghamton', 'shoe-photograph', 'date_created', '1934-1938', 'nearly'],
  ['binghamton', 'shoe-photograph', 'creator', 'unknown', 'missed'],
  ['scdl', 'peach-photograph', 'approximate_date', '[ca. 1948]', 'nearly'],
  ['scdl', 'pier-postcard', 'title', 'Fishing Pier at Myrtle Beach', 'nearly'],
  ['bigsky', 'homestead-letter', 'language', 'ger', 'nearly'],
  ['bigsky', 'sheep-photograph', 'date_estimated', '1915?', 'nearly'],
  ['bigsky', 'rodeo-postcard', 'type', 'Still Image', 'nearly'],
  // Wrong, or only part.
  ['nyheritage', 'canal-postcard', 'date_of_original', '1920', 'missed'],
  ['nyheritage', 'canal-postcard', 'creator', 'Oscar Lindqvist', 'nearly'],
  ['nyheritage', 'canal-postcard', 'subject', 'Canals; Postcard', 'missed'],
  ['nyheritage', 'canal-postcard', 'title', 'Untitled', 'missed'],
  ['nyheritage', 'canal-postcard', 'file_name', 'CANAL001.jpg', 'missed'],
  ['nyheritage', 'glove-interview', 'creator', 'Marchetti, Rosa', 'nearly'],
  ['nyheritage', 'blizzard-letter', 'type', 'Text; Sound', 'nearly'],
  ['bigsky', 'homestead-letter', 'geographic_coverage', 'Shelby, Montana', 'missed'],
])('%s, %s, %s: "%s" is %s', async (id, itemId, fieldId, text, outcome) => {
  const { items, context } = await cached(id);
  const task = tasksOf(items.find((item) => item.id === itemId) ?? expect.unreachable(), context).find(
    ({ field }) => field.id === fieldId,
  );
  expect(markText(text, task ?? expect.unreachable(), context).outcome).toBe(outcome);
});

test('a wrong term is answered with its meaning and that of the right one, and a doubtful subject is named', async () => {
  const { items, context } = await cached('nyheritage');
  const tasks = tasksOf(items.at(-1) ?? expect.unreachable(), context);
  const mark = (id: string, text: string) =>
    markText(text, tasks.find(({ field }) => field.id === id) ?? expect.unreachable(), context);
  expect(mark('physical_format', 'Furniture').notes.join('\n')).toMatch(/^Furniture: .+\nEquipment and tools: /);
  expect(mark('subject', 'Saws; Elephants')).toEqual({
    outcome: 'right',
    notes: [expect.stringContaining('cannot tell whether the item is about "Elephants"')],
  });
});

const courses = new Map();
function cached(id: string): ReturnType<typeof courseOf> {
  if (!courses.has(id)) courses.set(id, courseOf(id));
  return courses.get(id);
}
