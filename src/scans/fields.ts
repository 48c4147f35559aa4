/** Turns a file's facts into field values, through each field's `fromFile` templates. */

import { parse } from 'node:path';
import type { Field, Fields, Profile } from '../profile/types.ts';
import { settleRecord } from '../rules/engine.ts';
import type { RuleContext } from '../rules/types.ts';
import { readValues } from '../rules/values.ts';
import { numberText } from '../support/text.ts';
import type { ScanFacts } from './types.ts';

type Slots = Record<string, string | number | undefined>;

const SLOT = /\{(\w+)\}/g;
const UNITS = ['KB', 'MB', 'GB', 'TB'];

/** "1.63MB", "640KB". */
function sizeText(bytes: number): string {
  const power = Math.max(1, Math.min(UNITS.length, Math.floor(Math.log10(bytes) / 3)));
  return `${Number((bytes / 1000 ** power).toPrecision(3))}${UNITS[power - 1]}`;
}

/** "01:36:45". */
function clockText(duration: number): string {
  const seconds = Math.max(1, Math.round(duration));
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

function slotsOf({ path, problems, bytes, duration, ...plain }: ScanFacts): Slots {
  return {
    ...plain,
    ...(bytes && { bytes: numberText(bytes), size: sizeText(bytes) }),
    ...(duration && { duration: clockText(duration), minutes: Math.max(1, Math.round(duration / 60)) }),
  };
}

function valuesOf(field: Field, slots: Slots, profile: Profile): string[] {
  const used = new Set<string>();
  const texts = (field.fromFile ?? []).flatMap((template) => {
    const names = [...template.matchAll(SLOT)].map(([, name = '']) => name);
    // Shorter templates stand in for longer ones whose facts are missing; they must not repeat them.
    if (names.some((name) => slots[name] === undefined) || (names.length > 0 && names.every((name) => used.has(name))))
      return [];
    for (const name of names) used.add(name);
    return template.replace(SLOT, (_, name: string) => String(slots[name]));
  });
  const pieces = field.repeatable ? texts : [texts.join('; ')];
  // A file's name and its transcript are one value, whatever semicolons they hold.
  const isWhole = used.has('name') || used.has('stem') || used.has('text');
  return [...new Set(pieces.flatMap((text) => (isWhole ? text : readValues(text, field, profile))))].filter(Boolean);
}

/** What the file offers for each field, in the profile's forms. `stem` is the item's name, if not the file's. */
export function fieldsFromScan(facts: ScanFacts, context: RuleContext, stem: string = parse(facts.name).name): Fields {
  const slots = { ...slotsOf(facts), stem };
  const entries = context.profile.fields.map((field) => [field.id, valuesOf(field, slots, context.profile)] as const);
  const fields = Object.fromEntries(entries.filter(([, values]) => values.length > 0));
  // A name that is tidied no longer finds its file.
  const names = Object.entries(fields).filter(([, values]) => values[0] === facts.name);
  return { ...settleRecord(fields, context).fields, ...Object.fromEntries(names) };
}
