/** What each lesson teaches under any guideline, and which fields belong to it. */
import type { Topic } from '../profile/topics.ts';
import type { Field, Meaning } from '../profile/types.ts';

interface TopicText {
  label: string;
  /** For a column heading. */
  short: string;
  idea: string;
  /** Why its rules exist. */
  why: string;
  meanings: Meaning[];
}

export const TOPIC_TEXTS: Record<Topic, TopicText> = {
  titles: {
    label: 'Titles',
    short: 'Titles',
    idea: 'In a list of a thousand results, the title is all that most people will read. It has to tell this item from its neighbors.',
    why: 'People scan and sort by title, so titles help only when they are all made the same way.',
    meanings: ['title', 'alternative-title'],
  },
  names: {
    label: 'Names',
    short: 'Names',
    idea: 'To a computer, Ada Pell and Pell, Ada are two people. One agreed form keeps all her work together.',
    why: 'One form of each name, in the right field, brings together everything that a person made.',
    meanings: ['creator', 'contributor', 'original-publisher', 'digital-publisher'],
  },
  dates: {
    label: 'Dates',
    short: 'Dates',
    idea: 'An item has two birthdays: when it was made, and when it was scanned. Keep them apart, and show when you are guessing.',
    why: 'Searches and timelines read dates by machine, and a researcher needs to tell a fact from a guess.',
    meanings: ['date', 'approximate-date', 'search-date', 'date-issued', 'date-digitized', 'period'],
  },
  places: {
    label: 'Places',
    short: 'Places',
    idea: 'A postcard may show one town, be printed in a second and be kept in a third. Searchers want the one that it shows.',
    why: 'People search for the place that an item shows, and many towns share a name.',
    meanings: ['place', 'latitude', 'longitude'],
  },
  types: {
    label: 'Type and format or genre',
    short: 'Types',
    idea: 'These say what the original is, first broadly and then exactly. The words come from a controlled vocabulary: a fixed list that everyone shares.',
    why: 'Visitors filter by these terms. An item under any other word drops out of their results.',
    meanings: ['type', 'genre'],
  },
  subjects: {
    label: 'Subjects',
    short: 'Subjects',
    idea: 'A subject says what an item is about, never what it is. Ask yourself: who would be glad to find this, and what would they look up?',
    why: 'A subject gathers everything on one topic, whether it is a letter, a map or a photograph.',
    meanings: ['subject'],
  },
  rights: {
    label: 'Rights',
    short: 'Rights',
    idea: 'A rights statement answers the question "May I use this?" Owning an item is not owning its copyright, so say only what is known.',
    why: 'People decide from this whether they may reuse the item, and websites filter by its exact wording.',
    meanings: ['rights', 'license', 'rights-holder', 'access-rights'],
  },
  identifiers: {
    label: 'Identifiers',
    short: 'IDs',
    idea: 'An identifier ties a record to its file. Machines read it, and they forgive nothing: one wrong character and the two never meet.',
    why: 'Software matches a record to its file character by character.',
    meanings: ['identifier', 'file-name', 'item-url', 'collection-id'],
  },
  other: {
    label: 'Languages and other fields',
    short: 'Other',
    idea: 'The remaining fields are quick once you have seen them. Several take a code where you might expect a word.',
    why: 'Records from many places are searched together, which works only when all fill in a field alike.',
    meanings: [],
  },
};

export function topicOf({ meaning }: Field): Topic {
  const found = Object.entries(TOPIC_TEXTS).find(([, { meanings }]) => meaning && meanings.includes(meaning));
  return (found?.[0] as Topic | undefined) ?? 'other';
}

export function whyOf(field: Field): string {
  return field.meaning === 'description'
    ? 'A search looks through these words, and they stand in for the item for anyone who cannot see it.'
    : TOPIC_TEXTS[topicOf(field)].why;
}
