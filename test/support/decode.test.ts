import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeStream, decodeText } from '../../src/support/decode.ts';

const TEXT = `${'title,creator\r\n'.repeat(90)}“Café” – 5 €,Müller\n`;
const WIDE = `${TEXT}𠮷田\n`;

async function streamed(bytes: Buffer, size: number, options = {}) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  let text = '';
  for await (const piece of decodeStream(chunks, 'f', options)) text += piece;
  return text;
}

describe.each([
  ['utf8', false, WIDE],
  ['utf8', true, WIDE],
  ['utf16le', false, WIDE],
  ['utf16le', true, WIDE],
  ['utf16be', false, WIDE],
  ['utf16be', true, WIDE],
  ['win1252', false, TEXT],
] as const)('%s, mark %s', (encoding, addBOM, text) => {
  const bytes = iconv.encode(text, encoding, { addBOM });
  test('whole, with a note only for a guess', () => {
    const notes: string[] = [];
    expect(decodeText(bytes, 'f', { onNote: (note) => notes.push(note) })).toBe(text);
    expect(notes).toEqual(encoding === 'win1252' ? [expect.stringMatching(/Windows-1252.*"Café/)] : []);
  });
  test.each([1, 7, 4096])('in chunks of %i', async (size) => expect(await streamed(bytes, size)).toBe(text));
});

test('follows an XML declaration, unless it claims UTF-16 in single bytes', () => {
  const polish = '<?xml version="1.0" encoding="ISO-8859-2"?><a>Łódź</a>';
  expect(decodeText(iconv.encode(polish, 'iso-8859-2'), 'f')).toBe(polish);
  const resaved = '<?xml version="1.0" encoding="UTF-16"?><a>Łódź</a>';
  expect(decodeText(Buffer.from(resaved), 'f')).toBe(resaved);
});

test('takes a named encoding', () => {
  expect(decodeText(iconv.encode(TEXT, 'macroman'), 'f', { encoding: 'MacRoman' }).slice(-7)).toBe('Müller\n');
  expect(() => decodeText(Buffer.from('a'), 'f', { encoding: 'klingon' })).toThrow(/"klingon"/);
});

test('reads UTF-8 with a pasted Windows byte, and says so', () => {
  const notes: string[] = [];
  const bytes = Buffer.concat([Buffer.from('Café, Zoë, '), Buffer.from([0x93]), Buffer.from('x')]);
  expect(decodeText(bytes, 'f', { onNote: (note) => notes.push(note) })).toBe('Café, Zoë, “x');
  expect(notes[0]).toMatch(/partly UTF-8/);
});

test('refuses what is not text', () => {
  expect(() => decodeText(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'f')).toThrow(/not a text file/);
});
