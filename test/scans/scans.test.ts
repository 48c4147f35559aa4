import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fieldsFromScan } from '../../src/scans/fields.ts';
import { listScans } from '../../src/scans/list.ts';
import { readScan } from '../../src/scans/read.ts';
import { openInViewer } from '../../src/scans/viewer.ts';
import { contextOf } from '../rules/forms/support.ts';

function folderOf(files) {
  const folder = mkdtempSync(join(process.env.FIELDWISE_TEST_SCRATCH, 'scans-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return folder;
}
const scanOf = (name, content, others = {}) => readScan(join(folderOf({ [name]: content, ...others }), name));
const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const words = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);

/** A TIFF whose tags come after `gap` bytes of picture, as scanners write them. */
function tiff(gap = 0) {
  const tags = [
    [256, 3000],
    [257, 2000],
    [271, 'EPSON'],
    [272, 'Perfection V600'],
    [282, [600, 1]],
    [296, 2],
    [305, 'VueScan 9'],
    [306, '2019:03:04 10:11:12'],
  ];
  let dataAt = 8 + gap + 2 + tags.length * 12 + 4;
  const data = [];
  const entries = tags.map(([tag, value]) => {
    if (typeof value === 'number') return words(tag + (3 << 16), 1, value);
    const isText = typeof value === 'string';
    const bytes = isText ? Buffer.from(`${value}\0`) : words(...value);
    data.push(bytes);
    dataAt += bytes.length;
    return words(tag + ((isText ? 2 : 5) << 16), isText ? bytes.length : 1, dataAt - bytes.length);
  });
  return Buffer.concat([
    hex('49492a00'),
    words(8 + gap),
    Buffer.alloc(gap),
    Buffer.from([tags.length, 0]),
    ...entries,
    words(0),
    ...data,
  ]);
}
const JPEG = hex('ffd8 ffe0 0010 4a46494600 0101 01 012c 012c 0000 ffc0 000b 08 01e0 0280 01 011100 ffd9');
const PNG = hex(
  '89504e470d0a1a0a 0000000d 49484452 00000020 00000010 0802000000 00000000 00000009 70485973 00002e23 00002e23 01 00000000 00000000 49444154 00000000',
);
const wav = (seconds) =>
  Buffer.concat([
    Buffer.from('RIFF'),
    words(36 + seconds * 1000),
    Buffer.from('WAVEfmt '),
    words(16, 0x10001, 1000, 1000, 0x80001),
    Buffer.from('data'),
    words(seconds * 1000),
    Buffer.alloc(seconds * 1000),
  ]);

describe('listScans', () => {
  const files = [
    'a10.jpg',
    'a2.jpg',
    'a2.txt',
    'a2-back.jpg',
    'a10.jpg.txt',
    'letter.txt',
    '.DS_Store',
    'Thumbs.db',
    'box/b1.tif',
    '.git/x',
  ];
  const folder = () => folderOf(Object.fromEntries(files.map((name) => [name, 'x'])));

  it('walks a folder in natural order, without clutter or transcripts', () => {
    const root = folder();
    expect(listScans([root]).map((path) => relative(root, path))).toEqual([
      'a2.jpg',
      'a2-back.jpg',
      'a10.jpg',
      'letter.txt',
      'box/b1.tif',
    ]);
  });

  it('takes named files once each, in natural order', () => {
    const root = folder();
    const named = ['a10.jpg', 'a2.jpg', 'a2.txt', 'a2.jpg'].map((name) => join(root, name));
    expect(listScans(named)).toEqual([named[1], named[0]]);
  });

  it('names a path that is not there', () => {
    expect(() => listScans([join(folder(), 'gone')])).toThrow(/Could not read .*gone/);
  });
});

describe('readScan', () => {
  it.each([0, 9_000_000])('reads a TIFF with tags after %i bytes', async (gap) => {
    expect(await scanOf('a.tif', tiff(gap))).toMatchObject({
      mediaType: 'image/tiff',
      width: 3000,
      height: 2000,
      resolution: 600,
      scanner: 'EPSON Perfection V600',
      software: 'VueScan 9',
      date: '2019-03-04',
      problems: [],
    });
  });

  it('goes by content, not by name', async () => {
    expect(await scanOf('a.tif', JPEG)).toMatchObject({
      mediaType: 'image/jpeg',
      width: 640,
      height: 480,
      resolution: 300,
    });
    expect(await scanOf('a.jpg', PNG)).toMatchObject({
      mediaType: 'image/png',
      width: 32,
      height: 16,
      resolution: 300,
    });
    expect(await scanOf('a.mp3', wav(75))).toMatchObject({ mediaType: 'audio/wav', duration: 75, problems: [] });
  });

  it.each([
    ['UTF-8', Buffer.from('\ufeffChère Ada,\r\nHome.\r\n')],
    ['UTF-16', Buffer.from('\ufeffChère Ada,\r\nHome.', 'utf16le')],
    ['Windows-1252', Buffer.from('Chère Ada,\nHome.', 'latin1')],
  ])('reads a transcript in %s', async (_, bytes) => {
    expect((await scanOf('a.jpg', JPEG, { 'a.txt': bytes })).text).toBe('Chère Ada,\nHome.');
  });

  it.each([
    ['', /empty/],
    ['not a picture', /kind of file/],
    [JPEG.subarray(0, 8), /pixels/],
    [tiff().subarray(0, 9), /damaged/],
    [wav(1).subarray(0, 20), /playing time/],
  ])('still names and measures damaged file %#', async (content, problem) => {
    expect(await scanOf('a.jpg', content)).toMatchObject({
      name: 'a.jpg',
      bytes: content.length,
      problems: [expect.stringMatching(problem)],
    });
  });

  it('says so when the file has gone', async () => {
    expect((await readScan(join(folderOf({}), 'gone.jpg'))).problems).toEqual([
      expect.stringMatching(/Could not read/),
    ]);
  });
});

describe('fieldsFromScan', () => {
  const valuesFor = (profile, facts) =>
    Object.values(fieldsFromScan(facts, contextOf(profile))).map((values) => values.join('; '));

  it("fills each profile's own fields, without repeating a fact", async () => {
    const facts = await scanOf('vchs-postcards-12.tiff', tiff(), { 'vchs-postcards-12.txt': 'Dear Ada; home soon.' });
    expect(valuesFor('wabash', facts).sort()).toEqual([
      '2019-03-04',
      'Dear Ada; home soon.',
      'image/tiff; EPSON Perfection V600; VueScan 9; 600 ppi',
      'vchs-postcards-12.tiff',
    ]);
  });

  it('writes sizes and playing times', async () => {
    expect(valuesFor('bigsky', await scanOf('a.wav', wav(75)))).toContain('75,044 bytes; 00:01:15');
    expect(valuesFor('binghamton', await scanOf('a.wav', wav(75)))).toContain('00:01:15; 75KB');
  });
});

describe.runIf(process.platform === 'linux')('openInViewer', () => {
  afterEach(() => vi.unstubAllEnvs());

  function desktop(display) {
    const folder = folderOf({
      'xdg-open': '#!/bin/sh\nprintf "%s|%s" "$#" "$1" > "$0.log"\n',
      'a b; $c.jpg': 'x',
      'run.desktop': 'x',
    });
    vi.stubEnv('PATH', folder);
    vi.stubEnv('DISPLAY', display);
    vi.stubEnv('WAYLAND_DISPLAY', '');
    return { scan: join(folder, 'a b; $c.jpg'), log: join(folder, 'xdg-open.log'), folder };
  }

  it('hands the path to the opener as one argument', async () => {
    const { scan, log } = desktop('test');
    expect(openInViewer(scan)).toBe(true);
    await vi.waitFor(() => expect(readFileSync(log, 'utf8')).toBe(`1|${scan}`), { timeout: 20_000 });
  });

  it('does nothing without a desktop, or for a program', () => {
    const { scan, log } = desktop('');
    expect([openInViewer(scan), existsSync(log)]).toEqual([false, false]);
    expect(openInViewer(join(desktop('test').folder, 'run.desktop'))).toBe(false);
  });
});
