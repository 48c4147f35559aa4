/** What lessons are about. Progress files and the trainer's table use these ids. */
export const TOPICS = [
  'titles',
  'names',
  'dates',
  'places',
  'types',
  'subjects',
  'rights',
  'identifiers',
  'other',
] as const;

export type Topic = (typeof TOPICS)[number];
