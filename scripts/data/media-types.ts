/** Reduces mime-db to a term list: the kinds of file that heritage collections hold first, then all the rest. */
import mimeDb from 'mime-db';
import type { Term, TermList } from '../../src/profile/types.ts';
import { writeData } from '../write-data.ts';

type Common = [label: string, definition: string, codes: string, variants: string, everyday: string];

// Codes are the extensions and short names that mean only this type. Variants are wrong spellings of it.
const COMMON: Common[] = [
  [
    'image/jpeg',
    'A JPEG picture (.jpg).',
    'jpg, jpeg, jpe',
    'image/jpg, image/pjpeg, image/jpe',
    'photo, picture, scan',
  ],
  [
    'image/tiff',
    'A TIFF picture (.tif), usual for master scans.',
    'tif, tiff',
    'image/tif, image/x-tiff',
    'scan, master',
  ],
  ['application/pdf', 'A PDF document.', 'pdf, pdf/a', 'text/pdf, image/pdf, application/x-pdf', 'document, Acrobat'],
  ['image/jp2', 'A JPEG 2000 picture (.jp2).', 'jp2, jpeg 2000, jpeg2000', 'image/jpeg2000, image/jpg2', ''],
  ['image/png', 'A PNG picture.', 'png', 'image/x-png', 'screenshot'],
  ['image/gif', 'A GIF picture.', 'gif', '', ''],
  ['audio/mpeg', 'An MP3 sound file.', 'mp3', 'audio/mp3, audio/x-mp3, audio/mpeg3', 'sound, recording, interview'],
  ['audio/wav', 'A WAV sound file, usual for master recordings.', 'wav, wave', '', 'sound, recording'],
  ['audio/mp4', 'An MPEG-4 sound file (.m4a).', 'm4a', 'audio/m4a, audio/x-m4a', 'sound, voice memo'],
  ['video/mp4', 'An MP4 video.', 'mp4', '', 'movie, film'],
  ['video/mpeg', 'An MPEG video (.mpg).', 'mpg', 'video/mpg', 'movie, film'],
  ['video/quicktime', 'A QuickTime video (.mov).', 'mov, quicktime', 'video/mov', 'movie'],
  ['video/x-ms-wmv', 'A Windows Media video (.wmv).', 'wmv', 'video/wmv', ''],
  ['video/x-msvideo', 'An AVI video.', 'avi', 'video/avi', ''],
  ['text/plain', 'Plain text (.txt).', 'txt', 'text/txt', 'transcript'],
  ['text/html', 'A web page.', 'html, htm', 'text/htm', 'website'],
  ['text/csv', 'A table as comma-separated text.', 'csv', '', 'spreadsheet'],
  ['application/msword', 'An older Word document (.doc).', 'doc', 'application/doc', 'Word'],
  [
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    'A Word document (.docx).',
    'docx',
    'application/docx',
    'Word',
  ],
];

const split = (words: string): string[] => words.split(', ').filter(Boolean);

const common = COMMON.map(
  ([label, definition, codes, variants, everyday]): Term => ({
    label,
    definition,
    codes: split(codes),
    variants: split(variants),
    everyday: split(everyday),
  }),
);

const named = new Set(common.flatMap(({ label, variants = [] }) => [label, ...variants]));
const others = Object.entries(mimeDb)
  .filter(([label, { source, extensions }]) => !named.has(label) && (source === 'iana' || extensions))
  .map(([label, { extensions }]): Term => ({ label, everyday: extensions && [...extensions] }));

const list: TermList = {
  title: 'Media types',
  source: 'IANA, from the mime-db package',
  terms: [...common, ...others],
};
writeData('vocab/media-types.json', list);
