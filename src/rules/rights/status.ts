/** Works out an item's copyright status under United States law. Any doubt ends in "undetermined" or "unexamined". */
import { type Asking, askYear, choose, yesOrNo } from './questions.ts';

export interface Status {
  is: 'free' | 'owned' | 'undetermined' | 'unexamined';
  reason: string;
}

export interface ItemFacts {
  today: Date;
  /** The latest year in which the item can have been made, where its record is sure of that. */
  year?: number;
  isSound: boolean;
}

const PUBLISHED_TERM = 95;
const AFTER_DEATH_TERM = 70;
const CREATION_TERM = 120;
const SOUND_TERM = 100;
const LAST_YEAR_OF_SOUND_TERM = 1946;
/** Later recordings have the same terms as other works. */
const LAST_YEAR_OF_OLD_SOUND = 1972;
const LAST_YEAR_OF_RENEWALS = 1963;
const LAST_YEAR_OF_STRICT_NOTICE = 1977;
const LAST_YEAR_OF_NOTICE = 1989;

const LATEST_YEAR = "If you only know roughly, give the latest year it could be. Leave it empty if you don't know.";

const free = (reason: string): Status => ({ is: 'free', reason });
const owned = (reason: string): Status => ({ is: 'owned', reason });
const undetermined = (missing: string): Status => ({
  is: 'undetermined',
  reason: `The copyright cannot be worked out without knowing ${missing}.`,
});

/** A term runs to the end of its last year. */
function hasRun(term: number, from: number, today: Date): boolean {
  return from + term < today.getFullYear();
}

function* withNotice(year: number): Asking<Status> {
  if (year > LAST_YEAR_OF_RENEWALS)
    return owned(`It was published in ${year} with a notice, so its copyright still runs.`);
  const renewed = yield* choose(
    'Was the copyright renewed?',
    'Renewals were filed about 28 years after publication, and are in the records of the U.S. Copyright Office.',
    { yes: 'Yes', no: 'No: the records were searched, and it was not', unsure: "I don't know" },
  );
  if (renewed === 'unsure') return undetermined('whether it was renewed');
  return renewed === 'yes'
    ? owned(`It was published in ${year} and renewed, so its copyright lasts through ${year + PUBLISHED_TERM}.`)
    : free(`It was published in ${year} and its copyright was not renewed.`);
}

function* withoutNotice(year: number): Asking<Status> {
  if (year <= LAST_YEAR_OF_STRICT_NOTICE)
    return free(`It was published in ${year} without the notice that the law required.`);
  if (year === LAST_YEAR_OF_NOTICE) {
    const early = yield* yesOrNo(`Was it published before March 1, ${year}?`, 'From that day no notice was needed.');
    if (early === 'unsure') return undetermined('the month in which it was published');
    if (early === 'no') return owned(`It was published after February ${year}, when a notice was no longer needed.`);
  }
  const registered = yield* choose(
    'Was it registered with the Copyright Office within five years?',
    'Registering in time made up for a missing notice.',
    { yes: 'Yes', no: 'No: the records were searched, and it was not', unsure: "I don't know" },
  );
  if (registered === 'unsure') return undetermined('whether it was registered');
  return registered === 'yes'
    ? owned('It was registered in time, so its copyright still runs.')
    : free(`It was published in ${year} with no notice, and was not registered within five years.`);
}

function* published({ today, year: known, isSound }: ItemFacts): Asking<Status> {
  const year = yield* askYear('In what year was it first published?', LATEST_YEAR, today, known);
  if (!year) return undetermined('when it was published');
  if (isSound && year <= LAST_YEAR_OF_OLD_SOUND) {
    return year <= LAST_YEAR_OF_SOUND_TERM && hasRun(SOUND_TERM, year, today)
      ? free(`This recording was published in ${year}, more than ${SOUND_TERM} years ago.`)
      : owned(`A recording from ${year} is still protected, with or without a notice.`);
  }
  if (year <= LAST_YEAR_OF_STRICT_NOTICE && hasRun(PUBLISHED_TERM, year, today)) {
    return free(`It was published in ${year}, more than ${PUBLISHED_TERM} years ago.`);
  }
  if (year > LAST_YEAR_OF_NOTICE) return owned(`It was published in ${year}, so its copyright still runs.`);
  const american = yield* yesOrNo(
    'Was it first published in the United States?',
    'Look for a place beside the name of the publisher or printer.',
  );
  if (american !== 'yes') return undetermined(american === 'no' ? "that country's law" : 'where it was published');
  const notice = yield* choose(
    'Does it carry a copyright notice?',
    'Look all over it for ©, "Copyright" or "Copr.", with a name. If pages are missing, you cannot tell.',
    { yes: 'Yes', no: 'No: I have the whole item, and there is none', unsure: "I can't tell" },
  );
  if (notice === 'unsure') return undetermined('whether it had a copyright notice');
  return yield* notice === 'yes' ? withNotice(year) : withoutNotice(year);
}

/** An unpublished work, too recent to be free by its age, whose maker's death is not known. */
function* deathUnknown(made: number, today: Date): Asking<Status> {
  if (!hasRun(AFTER_DEATH_TERM, made, today))
    return owned(`It was made in ${made}, so its maker cannot have died over ${AFTER_DEATH_TERM} years ago.`);
  const signed = yield* yesOrNo(
    'Do your papers show who holds its copyright?',
    "For example a deed of gift that is signed by the maker or the maker's heirs.",
  );
  return signed === 'yes'
    ? owned(`It was made in ${made}. With no death date, its copyright is counted through ${made + CREATION_TERM}.`)
    : undetermined('who made it and when they died');
}

function* unpublished({ today, year: known, isSound }: ItemFacts): Asking<Status> {
  if (isSound) return owned('An unpublished sound recording is still protected, however old it is.');
  const maker = yield* choose(
    'Who made it?',
    'The maker is the writer, photographer or artist, not the owner or the person shown.',
    {
      died: 'A person who has died, and I know when',
      living: 'A person who is still alive',
      organization: 'A company or other organization',
      unknown: 'Nobody knows who it really was, or when they died',
    },
  );
  if (maker === 'living') return owned('Its maker is alive, so its copyright still runs.');
  const died =
    maker === 'died'
      ? yield* askYear('In what year did they die?', `With several makers, use the last to die. ${LATEST_YEAR}`, today)
      : undefined;
  if (died) {
    return hasRun(AFTER_DEATH_TERM, died, today)
      ? free(`It was never published, and its maker died in ${died}, more than ${AFTER_DEATH_TERM} years ago.`)
      : owned(`Its maker died in ${died}, so its copyright lasts through ${died + AFTER_DEATH_TERM}.`);
  }
  // Someone's death is on record but not to hand, and it would decide the matter.
  if (maker === 'died') return undetermined('when its maker died');
  const made = yield* askYear('In what year was it made?', LATEST_YEAR, today, known);
  if (!made) return undetermined('when it was made');
  if (hasRun(CREATION_TERM, made, today)) {
    return free(`It was never published, and was made in ${made}, more than ${CREATION_TERM} years ago.`);
  }
  return maker === 'organization'
    ? owned(`An organization made it in ${made}, so its copyright lasts through ${made + CREATION_TERM}.`)
    : yield* deathUnknown(made, today);
}

export function* askStatus(item: ItemFacts): Asking<Status> {
  const origin = yield* choose(
    'Was it published?',
    'Published means that copies were meant for the public: books, postcards, posters. Letters, diaries and snapshots usually were not.',
    {
      published: 'Yes, it was published',
      unpublished: 'No, it was never published',
      federal: 'It is the work of the U.S. federal government',
      unsure: "I don't know",
    },
  );
  if (origin === 'federal')
    return free('What federal employees make as part of their job has no copyright in the United States.');
  if (origin === 'unsure')
    return {
      is: 'unexamined',
      reason: 'The copyright cannot be looked into until someone finds out whether it was published.',
    };
  return yield* origin === 'published' ? published(item) : unpublished(item);
}
