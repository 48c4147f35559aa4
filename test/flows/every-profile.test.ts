/** Each guideline from its first question to a saved record, typed as a newcomer would, on a real terminal. */
import { expect, test } from 'vitest';
import { loadProfile } from '../../src/profile/load.ts';
import { sandbox } from '../support/cli.ts';
import { keys } from '../support/terminal.ts';
import { ENTER, list, one, sitDown, TAB } from '../support/typist.ts';

const fixed = (text: string) => text + TAB + ENTER;

/** Each step: the field asked, the keys typed, and the values that the record must then hold. */
const WALKS = {
  wabash: {
    defaults: [
      'Repository=Vigo County Historical Society, Terre Haute, Indiana',
      'Copyright=Digital image © 2008 Vigo County Historical Society.',
    ],
    steps: [
      ['Title', fixed('the covered bridge at Mecca'), 'Covered bridge at Mecca'],
      ['Description', one('Wooden bridge over the creek'), 'Wooden bridge over the creek.'],
      ['Type', list('still image'), 'Image', 'Still Image'],
      ['Material Type', list('photo'), 'Photographs'],
      ['Author', ENTER],
      ['Photographer', fixed('Fred Long'), 'Long, Fred'],
      ['Artist', ENTER],
      ['Publisher', ENTER],
      ['Date Original', one('about 1940'), '[ca. 1940]'],
      ['Coverage', fixed('Mecca') + ENTER, 'United States -- Indiana -- Parke County -- Mecca -- [ca. 1940]'],
      ['Subject', list('Covered bridges'), 'Covered bridges'],
      ['WV3 Subject', list('transportaton'), 'Transportation'],
      ['Transcription', ENTER],
      ['Format of Original', ENTER],
      ['Date Digital', one('Jan 2008'), '2008-01'],
      ['Technical Metadata', one('image/tiff; 600 ppi'), 'image/tiff; 600 ppi'],
      ['Item ID', fixed('vchs-bridges-12.tiff'), 'vchs-bridges-00012.tiff'],
    ],
  },
  binghamton: {
    defaults: ['Collection=Local Postcards', 'Technical Metadata='],
    steps: [
      ['Title', fixed('Court Street: looking east'), 'Court Street : looking east'],
      ['Description', list('Shops and a trolley.'), 'Shops and a trolley.'],
      ['Material Type', list('still image'), 'Still Image'],
      ['Creator', list('Fein, Mark; Sellars, Andrew'), 'Fein, Mark', 'Sellars, Andrew'],
      ['Contributor', ENTER],
      ['Date Created', one('1924-1930'), '1924 to 1930'],
      ['Date Published', ENTER],
      ['Subject (LCSH)', list('Streets -- New York (State)'), 'Streets--New York (State)'],
      ['Keywords', ENTER],
      ['Language', list('eng'), 'English'],
      ['Notes', ENTER],
      ['Rights', list('public domain'), 'http://rightsstatements.org/vocab/NoC-US/1.0/'],
      ['Identifier', list('court01.tif'), 'court01.tif'],
      ['Digital Format', list('tiff'), 'image/tiff'],
      ['Date Digital', one('14 Sept 2011'), '2011-09-14'],
    ],
  },
  scdl: {
    defaults: [
      'Contributing Institution=Richland Library',
      'Digital Collection Name=Postcards',
      'Rights=Public domain. For more information contact Richland Library, Columbia, SC 29201.',
      'Digitization Specifications=',
    ],
    steps: [
      ['Title', one('The Citadel parade ground'), 'The Citadel parade ground'],
      ['Description', one('Cadets on parade.'), 'Cadets on parade.'],
      ['Type', list('still image'), 'Still Image'],
      ['Media Type', list('postcard'), 'Postcards'],
      ['Creator Name', ENTER],
      ['Contributor Name', ENTER],
      ['Date', one('about 1935') + ENTER],
      ['Approximate Date', ENTER, 'circa 1935'],
      ['Geographic Information', fixed('Myrtle Beach'), 'Myrtle Beach, Horry County, South Carolina, United States'],
      ['S.C. County', list('charleston'), 'Charleston County (S.C.)'],
      ['Subject', list('Parades'), 'Parades'],
      ['Language', list('english', 'ger'), 'English', 'German'],
      ['Source', ENTER],
      ['Extent', ENTER],
      ['Format', one('jpg'), 'image/jpeg'],
      ['Date Digital', one('2016'), '2016'],
      ['Resource Identifier', one('https://example.org/items/4'), 'https://example.org/items/4'],
    ],
  },
  bigsky: {
    defaults: [
      'Rights Management=CC BY',
      'Contributing Institution=Museum of the Rockies',
      'Digital Collection=Ranch Life',
      'Digitization Specifications=',
    ],
    steps: [
      ['Title', one('The branding crew'), 'The branding crew'],
      ['Description', list('Five riders at a corral.'), 'Five riders at a corral.'],
      ['Creator', list('Sundance Kid'), 'Sundance Kid'],
      ['Type', list('image'), 'Image'],
      ['Genre (Short List)', list('photo'), 'photographs'],
      ['Date Original', one('July 4, 1896'), '1896-07-04'],
      ['Subject (TGM)', list('Cowboys'), 'Cowboys'],
      ['Subject (Keyword)', ENTER],
      ['Geographic Coverage', list('Billings, MT'), 'Billings, Montana'],
      ['Language', list('German'), 'deu'],
      ['Physical Dimensions', ENTER],
      ['Physical Collection', ENTER],
      ['File Name', one('ranch001.tif'), 'ranch001.tif'],
      ['Digital Format', list('image/tiff'), 'image/tiff'],
      ['Date Digitized', ENTER],
    ],
  },
  'dublin-core': {
    defaults: ['Rights='],
    steps: [
      ['Title', one('Quilt'), 'Quilt'],
      ['Description', ENTER],
      ['Creator', ENTER],
      ['Date', one('May 1900'), '1900-05'],
      ['Type', list('physical object'), 'Physical Object'],
      ['Subject', keys('ctrl-s')],
    ],
  },
};

test.each(Object.entries(WALKS))('%s', async (id, { defaults, steps }) => {
  const box = sandbox();
  expect(box.run(['init', '--profile', id, ...defaults.flatMap((each) => ['--set', each])]).status).toBe(0);
  const person = sitDown(box, ['new']);
  await person.answerAll(steps);
  await person.on('Everything checks out', ENTER);
  await person.on('✓ Saved', keys('ctrl-c'));
  await person.exited;

  const { fields } = await loadProfile(id);
  const [record] = box.json(['list']);
  const held = (label) => record.fields[fields.find((field) => field.label === label).id] ?? [];
  expect(steps.map(([label]) => [label, ...held(label)])).toEqual(
    steps.map(([label, , ...values]) => [label, ...values]),
  );
});
