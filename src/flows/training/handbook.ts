/** Browsing and searching a guideline. */
import { type Line, toned } from '../../dialog/lines.ts';
import { itemSource, type Prompts } from '../../dialog/prompts.ts';
import type { Field } from '../../profile/types.ts';
import { explainValue } from '../../rules/explain.ts';
import type { RuleContext } from '../../rules/types.ts';
import { joinValues } from '../../rules/values.ts';
import { cribSheet } from '../../training/crib.ts';
import { termsOf } from '../../training/drills/terms.ts';
import { handbookOf, searchHandbook } from '../../training/handbook.ts';
import { findingLine, obligationOf, rulesPage } from '../../wizard/wording.ts';
import { saveAs } from './save-as.ts';

function termLines(field: Field, context: RuleContext): Line[] {
  const terms = termsOf(field, context).map(
    ({ label, definition }): Line => [{ text: `  • ${label}` }, ...toned('quiet', definition ? `: ${definition}` : '')],
  );
  return terms.length > 0 ? ['', toned('strong', 'Terms'), ...terms] : [];
}

function verdictLines(text: string, field: Field, context: RuleContext): Line[] {
  if (text.trim() === '') return [];
  const { values, applied, remaining } = explainValue(field, text, context);
  const written = [
    { text: 'Would be written as  ' },
    ...toned('good', joinValues(values, context.profile) || '(empty)'),
  ];
  if (applied.length + remaining.length === 0) return [toned('good', '✓ That is fine as it is.')];
  return [
    ...(applied.length > 0 ? [written, ...applied.map(({ message }) => toned('quiet', message))] : []),
    ...remaining.flatMap((finding) => [findingLine(finding), ...finding.fixes.map(({ label }) => `  → ${label}`)]),
  ];
}

async function readField(prompts: Prompts, trail: string[], field: Field, context: RuleContext): Promise<void> {
  const page = {
    trail,
    title: field.label,
    lines: [...rulesPage(field, context.profile), ...termLines(field, context)],
    enterLabel: 'go back',
    actions: [{ id: 'try', key: 't', label: 'try a value' }],
  };
  while ((await prompts.page(page)) === 'try') {
    const feedback = (text: string): Line[] => verdictLines(text, field, context);
    await prompts.text({ trail, title: `Try a value in ${field.label}`, intro: ['Nothing is saved.'], feedback });
  }
}

export async function handbook(prompts: Prompts, context: RuleContext): Promise<void> {
  const { profile } = context;
  const trail = [profile.name, 'Handbook'];
  const entries = handbookOf(context);
  for (let [query, initial] = ['', 0]; ; ) {
    const answer = await prompts.search({
      trail,
      title: 'Pick a field, or type any word to search the rules',
      query,
      initial,
      enterLabel: 'read',
      empty: 'The rules do not mention that. Try another word.',
      actions: [{ id: 'crib', key: 'ctrl-p', label: 'crib sheet to print' }],
      find: (text) =>
        itemSource(
          searchHandbook(entries, text).map(({ field, passage }) => ({
            value: field,
            label: field.label,
            aside: obligationOf(field, profile),
            detail: [passage ?? field.question],
          })),
        ),
    });
    if (!answer) return;
    ({ query, index: initial } = answer);
    if (answer.action === 'crib') {
      await saveAs(
        prompts,
        trail,
        `${profile.id}-crib.html`,
        cribSheet(context),
        'Open it in a web browser to print it.',
      );
    } else if (answer.value) await readField(prompts, trail, answer.value, context);
  }
}
