/** The first two steps of an import: reading a file, and matching its columns. Nothing is written. */
import { ITEM_KIND, profileOfKind } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import type { Progress } from '../progress.ts';
import { guessField } from './guess-field.ts';
import { type Choices, type ColumnMatch, matchColumns, parseChoices } from './match.ts';
import { openSource } from './open.ts';
import type { ReadOptions, Source } from './source.ts';
import { type Survey, surveySource } from './survey.ts';

export interface ExamineOptions extends ReadOptions {
  /** Corrections, each "Column=Field". */
  map?: string[];
  kind?: string;
}

export interface ExaminedFile {
  path: string;
  source: Source;
  survey: Survey;
  kind: string;
  /** The profile of that kind. */
  profile: Profile;
  choices: Choices;
  matches: ColumnMatch[];
}

export function withChoices(file: ExaminedFile, more: Choices): ExaminedFile {
  const choices = new Map([...file.choices, ...more]);
  return { ...file, choices, matches: matchColumns(file.source, file.survey.columns, file.profile, choices) };
}

export async function examineFile(
  path: string,
  catalogProfile: Profile,
  options: ExamineOptions = {},
  progress?: Progress,
): Promise<ExaminedFile> {
  const { kind = ITEM_KIND, map = [] } = options;
  const profile = profileOfKind(catalogProfile, kind);
  const known = new Map<string, boolean>();
  const isHeading = (cell: string): boolean => {
    const answer = known.get(cell) ?? guessField(profile, cell.trim()) !== undefined;
    known.set(cell, answer);
    return answer;
  };
  const source = await openSource(path, options, isHeading);
  const survey = await surveySource(source, path, kind, progress);
  const matches = matchColumns(source, survey.columns, profile, new Map());
  const file: ExaminedFile = { path, source, survey, kind, profile, choices: new Map(), matches };
  return withChoices(file, parseChoices(map, matches, source, profile));
}
