/** The wizard's lines of text, the same in both modes. */
import { type Line, type Span, toned } from '../dialog/lines.ts';
import { OBLIGATION_WORDS, titleOf } from '../profile/fields.ts';
import type { Field, Profile, Severity } from '../profile/types.ts';
import { describeRules } from '../rules/describe.ts';
import { labelOf } from '../rules/options.ts';
import type { Choice, Finding } from '../rules/types.ts';
import { listed, oneLine } from '../support/text.ts';
import type { Assessment } from './assess.ts';
import type { Option, WizardSetup, WizardState } from './types.ts';

const MARKS: Record<Severity, Span> = {
  error: { text: '✗ ', tone: 'error' },
  warning: { text: '! ', tone: 'warning' },
  hint: { text: '• ', tone: 'quiet' },
};
/** A longer rewritten value would bury the reason for it. */
const LONGEST_PREVIEW = 140;
const MOST_DERIVED_SHOWN = 4;

export function markOf(severity: Severity): Span {
  return MARKS[severity];
}

/** With a label, for a finding shown away from its field. */
export function findingLine({ severity, message }: Finding, label?: string): Line {
  const named = label && !message.includes(label) ? `${label}: ${message}` : message;
  return [MARKS[severity], { text: named, tone: severity === 'hint' ? undefined : severity }];
}

export function troubleLine(message: string): Line {
  return toned('error', `✗ ${message}`);
}

export function takenLine(field: Field, values: string[]): Line {
  return [
    { text: '✓ ', tone: 'good' },
    { text: `${field.label}: ${oneLine(values.join('; '))}`, tone: 'quiet' },
  ];
}

export function obligationOf(field: Field, profile: Profile): string {
  const group = profile.groups.find(({ fields }) => fields.includes(field.id));
  return group ? `one ${group.label.toLowerCase()} field is required` : OBLIGATION_WORDS[field.obligation];
}

export function trailOf(state: WizardState, { trail, context, routeOnly }: WizardSetup): string[] {
  const title = routeOnly ? undefined : titleOf(context.profile, state.content.fields);
  return title ? [...trail, oneLine(title)] : trail;
}

/** At the transcript of an item made of several files, where each file's own transcript is. */
export function partsLines({ content }: WizardState, { meaning }: Field): Line[] {
  if (meaning !== 'transcript' || !content.parts?.length) return [];
  const done = content.parts.filter(({ transcript }) => transcript).map(({ label }) => label);
  const which = done.length > MOST_DERIVED_SHOWN ? `${done.length} pages` : listed(done);
  const lead = done.length > 0 ? `Already transcribed: ${which}.` : 'Each side or page can have its own.';
  return [toned('quiet', `${lead} See "Sides and pages" on the review.`)];
}

/** "7 of 14", or nothing for a field off the route. */
export function stepOf(state: WizardState, { route }: WizardSetup): string | undefined {
  const place = route.indexOf(state.field);
  return place < 0 ? undefined : `${place + 1} of ${route.length}`;
}

/** What taking the text does: its new form and why, and what is worked out from it. */
export function previewLines({ written, rewrites, derived }: Assessment): Line[] {
  const text = written.join('; ');
  const reasons = new Set(
    rewrites.map(({ why, message }) => (text.length > LONGEST_PREVIEW ? message : (why ?? message))),
  );
  const shown =
    text.length > LONGEST_PREVIEW
      ? toned('good', 'Will be tidied')
      : [{ text: 'Will be written as  ' }, ...toned('good', text)];
  return [
    ...(rewrites.length > 0 ? [shown] : []),
    ...[...reasons].map((reason) => toned('quiet', reason)),
    ...derived.map(({ field, values }) => {
      const all = values.length > MOST_DERIVED_SHOWN ? `${values[0]} through ${values.at(-1)}` : values.join('; ');
      return toned('quiet', `${field.label} will be filled in as ${all}.`);
    }),
  ];
}

function choiceSpans({ label, via, ranges = [] }: Choice): Span[] {
  const matched = via ?? label;
  const spans: Span[] = [];
  let end = 0;
  for (const range of ranges) {
    if (range[0] < end) continue;
    spans.push({ text: matched.slice(end, range[0]) }, { text: matched.slice(...range), tone: 'match' });
    end = range[1];
  }
  spans.push({ text: matched.slice(end) });
  return via ? [...spans, { text: ' → ', tone: 'quiet' }, { text: label }] : spans;
}

export interface OptionText {
  label: Span[];
  aside?: string;
  note?: string;
}

export function optionText(option: Option, now: () => Assessment): OptionText {
  switch (option.kind) {
    case 'choice':
      return {
        label: choiceSpans(option.choice),
        aside: option.choice.aside === option.choice.label ? undefined : option.choice.aside,
        note: option.choice.note,
      };
    case 'fix':
      return { label: [{ text: option.fix.label }] };
    case 'keep': {
      const isError = now().findings[0]?.severity === 'error';
      return { label: [{ text: isError ? 'Leave it for now, and fix it later' : 'Keep what I typed' }] };
    }
    case 'rights-helper':
      return {
        label: [{ text: 'Not sure? Answer a few questions' }],
        note: 'A few plain questions about the item lead to a suggested statement, with the reason for it.',
      };
  }
}

export function guidanceLines(field: Field, setup: WizardSetup): Line[] {
  const coaching = setup.coach?.(field) ?? [];
  // Guidance tells what the program will write, which is untrue of an unaided walk.
  return coaching.length > 0 || setup.unaided ? coaching : field.guidance.map((point) => `  • ${point}`);
}

/** Everything that the guideline says about a field. */
export function rulesPage(field: Field, profile: Profile): Line[] {
  const section = (heading: string, lines: Line[]): Line[] =>
    lines.length > 0 ? ['', toned('strong', heading), ...lines] : [];
  const group = profile.groups.find(({ fields }) => fields.includes(field.id));
  const others = group?.fields.filter((id) => id !== field.id).map((id) => labelOf(profile, id));
  const source = [profile.guideline?.title, field.section].filter(Boolean).join(', ');
  return [
    field.question,
    toned('quiet', others ? `Fill in this or ${listed(others, 'or')}.` : `(${obligationOf(field, profile)})`),
    ...(field.details ? field.details.split(/\n+/).flatMap((paragraph) => ['', paragraph]) : []),
    ...section(
      'In short',
      field.guidance.map((point) => `  • ${point}`),
    ),
    ...section(
      'Examples',
      field.examples.map(({ value, note }) => [{ text: `  • ${value}` }, ...toned('quiet', note ? `  (${note})` : '')]),
    ),
    ...section(
      'What Fieldwise checks',
      describeRules(field, profile).map((check) => `  • ${check}`),
    ),
    ...(source ? ['', toned('quiet', `Source: ${source}`)] : []),
  ];
}
