import { expect, it } from 'vitest';
import { nextInSequence } from '../../../src/rules/sequence.ts';

it.each([
  ['erie009', 'erie010'],
  ['erie099.jpg', 'erie100.jpg'],
  ['erie999.jp2', 'erie1000.jp2'],
  ['tape7.mp3', 'tape8.mp3'],
  ['85.113', '85.114'],
  ['1998.012.004a', '1998.012.005a'],
  ['vchs-postcards-00012_front.tiff', 'vchs-postcards-00013_front.tiff'],
  ['vchs-diary-00012_page3.tiff', 'vchs-diary-00013_page3.tiff'],
  ['box-01-002_017.tif', 'box-01-002_018.tif'],
  ['diary_p01.tif', 'diary_p02.tif'],
  ['id90071992547409931', 'id90071992547409932'],
  ['file.jp2', undefined],
  ['song.mp3', undefined],
])('%s is followed by %s', (value, next) => {
  expect(nextInSequence(value)).toBe(next);
});

it('skips values that are taken', () => {
  expect(nextInSequence('erie009', (value) => ['erie010', 'erie011'].includes(value))).toBe('erie012');
});
