/** One plain JSON file for each learner. */

import { createHash } from 'node:crypto';
import { join, resolve } from 'node:path';
import { readDocument, tolerantly, writeDocument } from '../catalog/json-file.ts';
import { isDocumentName, namesIn } from '../catalog/layout.ts';
import { withLock } from '../catalog/lock.ts';
import type { Problem } from '../catalog/types.ts';
import type { Profile } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { isObject, isTexts } from '../support/json.ts';
import { fold, oneLine } from '../support/text.ts';
import { userDataPath } from '../support/user-folders.ts';
import type { Standing } from './progress.ts';

export interface Progress {
  format: number;
  learner: string;
  guidelines: Standing[];
}

const FORMAT = 1;
const PREFIX = 'learner-';
const LONGEST_STEM = 40;

export function progressFolder(option?: string): string {
  return resolve(option || process.env.FIELDWISE_PROGRESS || userDataPath('training'));
}

/** Names that differ only in capitals, accents or punctuation are one learner. */
function fileOf(folder: string, learner: string): string {
  const letters = [...fold(learner).replaceAll(' ', '-')];
  const isWhole = letters.length > 0 && letters.length <= LONGEST_STEM;
  const digest = createHash('sha256')
    .update(fold(learner) || learner)
    .digest('hex')
    .slice(0, 8);
  return join(folder, `${PREFIX}${letters.slice(0, LONGEST_STEM).join('')}${isWhole ? '' : `-${digest}`}.json`);
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isCount: Test = (value) => typeof value === 'number' && value >= 0;
const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

const areScores = listOf(shaped({ id: isText, at: isText, points: isCount, outOf: isCount }));
const areFields: Test = (value) => isObject(value) && Object.values(value).every(isTexts);
const isSkill = shaped({
  id: isText,
  topic: isText,
  label: isText,
  asked: isCount,
  right: isCount,
  streak: isCount,
  due: (value) => typeof value === 'boolean',
});
const isStanding = shaped({
  id: isText,
  name: isText,
  lastActive: maybe(isText),
  firstRecordAt: maybe(isText),
  skills: listOf(isSkill),
  items: areScores,
  tests: areScores,
  unfinished: listOf(shaped({ id: isText, fields: areFields })),
});
const isProgress = shaped({ format: (value) => value === FORMAT, learner: isText, guidelines: listOf(isStanding) });

function readProgress(path: string): Progress | undefined {
  return readDocument<Progress>(path, (document) => {
    if (typeof document.format === 'number' && document.format > FORMAT) {
      throw new UserError(`${path} was written by a newer Fieldwise.`, 'It has been left as it is. Update Fieldwise.');
    }
    return isProgress(document) ? undefined : "it does not have the form of a learner's progress";
  });
}

/** Everyone in the folder, by name, and the files that could not be read. */
export function readEveryone(folder: string): { everyone: Progress[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const everyone = namesIn(folder)
    .filter((name) => name.startsWith(PREFIX) && isDocumentName(name))
    .map((name) => join(folder, name))
    .flatMap((path) => tolerantly(path, () => readProgress(path), problems) ?? []);
  return { everyone: everyone.sort((a, b) => a.learner.localeCompare(b.learner)), problems };
}

type Change = (standing: Standing) => Standing;

/** A learner's progress under one guideline. Trouble with its file never stops the training. */
export class Logbook {
  readonly learner: string;
  standing: Standing;
  /** Why progress is not being saved, if it is not. */
  trouble: UserError | undefined;
  readonly #path: string;
  readonly #blank: Standing;
  /** Changes that wait for a save to succeed. */
  #unsaved: Change[] = [];

  constructor(
    readonly folder: string,
    learner: string,
    { id, name }: Pick<Profile, 'id' | 'name'>,
  ) {
    this.learner = oneLine(learner);
    this.#path = fileOf(folder, this.learner);
    this.#blank = { id, name, skills: [], items: [], tests: [], unfinished: [] };
    this.standing = this.#blank;
    this.#noting(() => {
      this.standing = this.#ownIn(readProgress(this.#path));
    });
  }

  /** Changes what is on disk now, so that a second window's answers are kept too. */
  update(change: Change): void {
    const lastActive = new Date().toISOString();
    const stamped: Change = (standing) => ({ ...change(standing), lastActive });
    this.#unsaved.push(stamped);
    this.standing = stamped(this.standing);
    this.#noting(() =>
      withLock(this.folder, () => {
        const progress = readProgress(this.#path) ?? { format: FORMAT, learner: this.learner, guidelines: [] };
        const next = this.#unsaved.reduce((standing, step) => step(standing), this.#ownIn(progress));
        const others = progress.guidelines.filter(({ id }) => id !== next.id);
        writeDocument(this.#path, { ...progress, guidelines: [...others, next] });
        this.standing = next;
        this.#unsaved = [];
      }),
    );
  }

  #ownIn(progress: Progress | undefined): Standing {
    return progress?.guidelines.find(({ id }) => id === this.#blank.id) ?? this.#blank;
  }

  #noting(work: () => void): void {
    try {
      work();
      this.trouble = undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.trouble = error;
    }
  }
}
