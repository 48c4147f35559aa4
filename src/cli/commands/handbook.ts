/** `explain` with no field. */

import { locateCatalog } from '../../catalog/locate.ts';
import { chooseGuideline } from '../../flows/set-up.ts';
import { handbook } from '../../flows/training/handbook.ts';
import { cribSheet } from '../../training/crib.ts';
import { handbookOf, searchHandbook } from '../../training/handbook.ts';
import { obligationOf } from '../../wizard/wording.ts';
import { type ContextOptions, openContext } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { withDialog } from '../interactive.ts';
import { isTerminal, print, printJson, tell } from '../output.ts';
import { STANDARD_OUTPUT, writeOutput } from '../output-file.ts';

export interface HandbookOptions extends ContextOptions {
  search?: string;
  crib?: string;
  force?: boolean;
}

async function browse(options: HandbookOptions): Promise<void> {
  const known = options.profile || locateCatalog(options.catalog).exists ? await openContext(options) : undefined;
  await withDialog(options, async (dialog) => {
    const profile = known ? undefined : await chooseGuideline(dialog, ['Handbook'], []);
    const context = profile ? await openContext({ ...options, profile }) : known;
    if (context) await handbook(dialog, context);
  });
}

async function list(options: HandbookOptions): Promise<void> {
  const context = await openContext(options);
  const { profile } = context;
  const found = searchHandbook(handbookOf(context), options.search ?? '');
  if (options.json) {
    const fields = found.map(({ field: { id, label, obligation, repeatable, question, guidance }, passage }) => {
      return { id, label, obligation, repeatable, question, guidance, passage };
    });
    printJson({ id: profile.id, name: profile.name, fields });
    return;
  }
  const entries = found.map(({ field, passage }) => {
    const points = (passage && passage !== field.question ? [passage] : field.guidance).map((point) => `  - ${point}`);
    return [`${field.label} (${obligationOf(field, profile)})`, `  ${field.question}`, ...points].join('\n');
  });
  if (found.length === 0) tell(`Nothing in ${profile.name} mentions "${options.search}". Try fewer words.`);
  else print([profile.name, ...entries, '"fieldwise explain FIELD" gives the full rules of one field.'].join('\n\n'));
}

export async function openHandbook(options: HandbookOptions): Promise<ExitStatus> {
  const { crib, json, search, plain } = options;
  if (crib !== undefined) {
    writeOutput(crib, cribSheet(await openContext(options)), options.force);
    if (crib === STANDARD_OUTPUT) return 0;
    if (json) printJson({ file: crib });
    else tell(`Wrote ${crib}. Open it in a web browser to read or print it.`);
  } else if (!json && search === undefined && (plain || isTerminal())) await browse(options);
  else await list(options);
  return 0;
}
