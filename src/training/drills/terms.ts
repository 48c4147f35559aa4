/** Choosing from lists: what an item is, and what it is about. */
import type { Field, Term } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import { isShort, listsOf, writtenValues } from '../../rules/terms/lists.ts';
import type { RuleContext } from '../../rules/types.ts';
import { joinValues } from '../../rules/values.ts';
import type { Option } from '../questions.ts';
import { mainHeading, sharesAWord } from '../relevance.ts';
import { topicOf } from '../topics.ts';
import type { Pattern } from './cases.ts';
import { askedFields, firstMeaning, SCENES } from './stock.ts';

const copies = (carriers: string[], originals: string[]): string[] =>
  carriers.flatMap((carrier) => originals.map((original) => `${carrier} of ${original}`));

/** Originals, by the DCMI types that can stand for them. The first that a profile lists is used. */
const ORIGINALS: { types: string[]; things: string[]; rule: string }[] = [
  {
    types: ['Text'],
    things: copies(
      ['a JPEG scan', 'a TIFF image', 'a PDF', 'a digital photograph'],
      ['a handwritten letter', 'a newspaper column', 'a page of a diary', 'a typed speech', 'a telegram', 'a will'],
    ),
    rule: 'Describe the original, not its scan. A page that is meant to be read is text, even in a picture file.',
  },
  {
    types: ['Still Image', 'Image'],
    things: copies(
      ['a JPEG scan', 'a one-page PDF'],
      ['a wedding photograph', 'a snapshot of a parade', 'a tintype', 'a glass negative', 'a lantern slide'],
    ),
    rule: 'A photograph is a picture, whatever kind of file holds it.',
  },
  {
    types: ['Physical Object'],
    things: ['a butter churn', 'a medal', 'a quilt', 'a school bell', 'a rocking horse', "a miner's lamp"].map(
      (thing) => `${thing}, photographed for the website`,
    ),
    rule: 'When a picture only stands in for a solid thing, describe the thing.',
  },
  {
    types: ['Sound'],
    things: copies(
      ['an MP3', 'a WAV file'],
      ['an interview', 'a church choir', 'a poet reading aloud', 'a radio play'],
    ),
    rule: 'Whatever is meant to be heard is sound, speech as well as music.',
  },
  {
    types: ['Moving Image'],
    things: copies(['a silent home movie', 'a silent newsreel'], ['a picnic', 'a flood', 'a horse race']),
    rule: 'Film and video are moving images.',
  },
];

const CARRIERS = [
  ['A postcard shows', 'Postcards'],
  ['A photograph shows', 'Photographs'],
  ['A pamphlet describes', 'Pamphlets'],
  ['A drawing shows', 'Drawings'],
] as const;

export function termsOf(field: Field, context: RuleContext): Term[] {
  // A catalog's own list differs from place to place, and a test must not.
  const lists = listsOf({ ...context, field }).filter((list) => !list.name.startsWith('local-') && isShort(list));
  return lists.flatMap((list) => list.list(list.size));
}

function textOf(term: Term, field: Field, { profile }: RuleContext): string {
  return joinValues(writtenValues(term, field), profile);
}

function optionFor(term: Term, field: Field, context: RuleContext): Option {
  return { text: textOf(term, field, context), note: term.definition && `${term.label}: ${term.definition}` };
}

/** A definition's later sentences are advice, which often names the term. Its first may do so too. */
function riddleOf({ label, definition = '' }: Term): string | undefined {
  const [meaning = ''] = definition.split(/(?<=\p{Ll}{3}\.) (?=\p{Lu})/u);
  return meaning === '' || sharesAWord(mainHeading(label), meaning) ? undefined : meaning;
}

function definitionPattern(field: Field, context: RuleContext): Pattern {
  const terms = termsOf(field, context).filter(({ definition }) => definition);
  const riddles = terms.filter(riddleOf);
  return {
    id: `term/${field.id}`,
    label: `Choosing a term for ${field.label}`,
    forms: ['choose'],
    make(random) {
      if (terms.length < 2 || riddles.length === 0) return undefined;
      const term = random.pick(riddles);
      // A term that shares its last word, or is its kin, might fit just as well.
      const noun = ({ label }: Term): string => label.toLowerCase().split(' ').at(-1) ?? '';
      const kin = [...(term.broader ?? []), ...(term.narrower ?? []), ...(term.related ?? [])];
      const unlike = terms.filter((other) => noun(other) !== noun(term) && !kin.includes(other.label));
      return {
        field,
        situation: `"${riddleOf(term)}"`,
        ask: `Which term for ${field.label} has this meaning?`,
        right: textOf(term, field, context),
        wrong: random.some(unlike, 3).map((other) => optionFor(other, field, context)),
        rule: `Choose the term whose meaning fits most closely: here, ${term.label}.`,
        hint: term.everyday ? `People also say: ${term.everyday.slice(0, 3).join(', ')}.` : field.question,
      };
    },
  };
}

function originalPatterns(field: Field, context: RuleContext): Pattern[] {
  const terms = termsOf(field, context);
  const known = ORIGINALS.flatMap((kind) => {
    const [term] = kind.types.flatMap((type) => terms.filter(({ label }) => label === type));
    return term ? [{ ...kind, term }] : [];
  });
  const pattern = (id: string, label: string, kinds: typeof known): Pattern => ({
    id,
    label,
    forms: ['choose'],
    make(random) {
      if (kinds.length === 0) return undefined;
      const { term, things, rule } = random.pick(kinds);
      const thing = random.pick(things);
      const wrong = known.map((other) => optionFor(other.term, field, context));
      const [right, hint] = [
        textOf(term, field, context),
        'Think of the original. Would you read it, look at it, hear it or hold it?',
      ];
      return { field, situation: `You are describing ${thing}.`, right, wrong, rule, hint, brief: thing };
    },
  });
  const isText = ({ term }: (typeof known)[number]): boolean => term.label === 'Text';
  return [
    pattern('scanned-page', 'A scanned page is text', known.filter(isText)),
    pattern(
      'original',
      'Pictures, objects and recordings',
      known.filter((kind) => !isText(kind)),
    ),
  ];
}

function subjectPatterns(field: Field): Pattern[] {
  const dashes = ruleOf(field, 'dashes');
  return [
    {
      id: 'about',
      label: 'What it is about, not what it is',
      forms: ['choose'],
      make(random) {
        const [{ seen: thing, subject: right }, [shows, kind]] = [random.pick(SCENES), random.pick(CARRIERS)];
        const wrong = [
          { text: kind, note: `"${kind}" says what the item is.` },
          { text: 'Digital images', note: 'That describes the scan.' },
          { text: 'History', note: 'That is true of everything in the collection, so it helps nobody.' },
        ];
        const rule = 'A subject names what the item shows or discusses, as exactly as it can.';
        return {
          field,
          situation: `${shows} ${thing}.`,
          right,
          wrong,
          rule,
          brief: `${kind} of ${right.toLowerCase()}`,
        };
      },
    },
    {
      id: 'subdivision',
      label: 'A heading in several parts',
      forms: ['write', 'choose', 'find'],
      make(random) {
        if (!dashes) return undefined;
        const parts = [random.pick(SCENES).subject, random.pick(['Ohio', 'Maine', 'Oregon', 'Iowa']), 'History'];
        return {
          field,
          situation: `A heading has three parts: ${parts.join(', then ')}.`,
          right: parts.join(dashes.spaced ? ' -- ' : '--'),
          wrong: [' -- ', '--', '—', ' – '].map((joint) => parts.join(joint)),
          rule: `Two hyphens join the parts, with ${dashes.spaced ? 'a space on each side' : 'no spaces'}.`,
          brief: parts.join(', '),
        };
      },
    },
  ];
}

export function termPatterns(context: RuleContext): Pattern[] {
  const fields = askedFields(context.profile);
  const type = firstMeaning(context.profile, 'type');
  const subject = fields.find(({ meaning, vocabulary }) => meaning === 'subject' && vocabulary?.control !== 'closed');
  const listed = fields.filter((field) => field.ask === 'item' || topicOf(field) === 'types');
  return [
    ...(type ? originalPatterns(type, context) : []),
    ...(subject ? subjectPatterns(subject) : []),
    ...listed.map((field) => definitionPattern(field, context)),
  ];
}
