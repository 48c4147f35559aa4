/** Reads an image's size and what its scanner wrote into it. */
import { open } from 'node:fs/promises';
import { isoText } from '../rules/dates/calendar.ts';
import { readDate } from '../rules/dates/read.ts';
import { oneLine } from '../support/text.ts';
import type { PictureFacts } from './types.ts';

type Tags = Record<string, unknown>;

const WINDOW = 2 ** 21;
const LARGEST = 2 ** 31 - 1;
const CM_PER_INCH = 2.54;

/**
 * The file with only the parts that hold tags filled in. A master can be hundreds of megabytes, and the system does not
 * spend memory on pages that are never touched.
 */
async function readTagParts(path: string, size: number): Promise<Buffer> {
  const bytes = Buffer.alloc(Math.min(size, LARGEST));
  const file = await open(path);
  const fill = async (from: number): Promise<void> => {
    const start = Math.max(0, Math.min(from, bytes.length - WINDOW));
    await file.read(bytes, start, Math.min(WINDOW, bytes.length - start), start);
  };
  try {
    await fill(0);
    const order = bytes.toString('latin1', 0, 2);
    if (size > WINDOW && (order === 'II' || order === 'MM')) {
      await fill((order === 'II' ? bytes.readUInt32LE(4) : bytes.readUInt32BE(4)) - WINDOW / 2);
      await fill(size);
    }
    return bytes;
  } finally {
    await file.close();
  }
}

const textOf = (tag: unknown): string => (typeof tag === 'string' ? oneLine(tag.replace(/\p{Cc}/gu, ' ')) : '');
const numberOf = (tag: unknown): number | undefined =>
  typeof tag === 'number' && tag > 0 && tag < Infinity ? tag : undefined;

function perInch(density: unknown, unitsPerInch: number | undefined): number | undefined {
  return numberOf(Math.round((numberOf(density) ?? 0) * (unitsPerInch ?? 0)));
}

function pngResolution(bytes: Buffer): number | undefined {
  if (bytes.toString('latin1', 1, 4) !== 'PNG') return undefined;
  const at = bytes.subarray(0, WINDOW).indexOf('\0\0\0\tpHYs', 0, 'latin1');
  return at >= 0 && bytes[at + 16] === 1 ? perInch(bytes.readUInt32BE(at + 8), CM_PER_INCH / 100) : undefined;
}

function scannerOf({ Make, Model }: Tags): string | undefined {
  const [make, model] = [textOf(Make), textOf(Model)];
  const repeatsMake = model.toLowerCase().includes(make.toLowerCase().split(' ')[0] ?? '');
  return (repeatsMake ? model : `${make} ${model}`.trim()) || undefined;
}

function dayOf(tag: unknown): string | undefined {
  const reading = readDate(textOf(tag), new Date());
  return reading.kind === 'date' ? isoText(reading.date.start) : undefined;
}

async function readTags(bytes: Buffer): Promise<{ main: Tags; exif: Tags; jfif: Tags }> {
  const { default: exifr } = await import('exifr');
  const options = { jfif: true, gps: false, mergeOutput: false, translateValues: false, reviveValues: false };
  // It refuses kinds of image that it has no tags for, such as GIF. That is no fault of the file.
  const found = await exifr.parse(bytes, options).catch(() => undefined);
  return { main: found?.ifd0 ?? {}, exif: found?.exif ?? {}, jfif: found?.jfif ?? {} };
}

async function readPixels(bytes: Buffer): Promise<{ width?: number; height?: number }> {
  const { imageSize } = await import('image-size');
  try {
    return imageSize(bytes.subarray(0, WINDOW));
  } catch {
    return {};
  }
}

export async function readPicture(path: string, size: number): Promise<PictureFacts> {
  const bytes = await readTagParts(path, size);
  const [{ main, exif, jfif }, pixels] = await Promise.all([readTags(bytes), readPixels(bytes)]);
  return {
    width: numberOf(pixels.width) ?? numberOf(main.ImageWidth),
    height: numberOf(pixels.height) ?? numberOf(main.ImageHeight),
    resolution:
      perInch(main.XResolution, [0, 0, 1, CM_PER_INCH][Number(main.ResolutionUnit ?? 2)]) ??
      perInch(jfif.XResolution, [0, 1, CM_PER_INCH][Number(jfif.ResolutionUnit)]) ??
      pngResolution(bytes),
    scanner: scannerOf(main),
    software: textOf(main.Software) || undefined,
    // Not DateTimeOriginal, which archives often set to the date of the item itself.
    date: dayOf(exif.CreateDate) ?? dayOf(main.ModifyDate),
  };
}
