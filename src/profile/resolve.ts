/** Following a profile's `extends` and `companions` to the files that they name. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { UserError } from '../support/errors.ts';
import { isObject } from '../support/json.ts';
import { listed } from '../support/text.ts';
import { inherit } from './inherit.ts';
import { nearest } from './nearest.ts';
import type { Fault, Path, Problem } from './problems.ts';
import { shippedIds, shippedProfile } from './shipped.ts';
import { entriesOf, type Mapping, mappingOf, placeAt } from './tree.ts';
import { readYamlFile } from './yaml-file.ts';

const MOST_FILES = 100;

export function placed(root: Mapping, file: string, { path, message, remedy }: Fault): Problem {
  return { ...(placeAt(root, path) ?? { file, line: 1 }), message, remedy };
}

function fileNamed(name: string, from: string): string {
  return isAbsolute(name) ? name : join(dirname(from), name.replaceAll('\\', '/'));
}

/** Reads a profile file, and puts each file that it names in the place of that name. */
export class Gatherer {
  readonly problems: Problem[] = [];
  readonly advice: Problem[] = [];
  /** The text of every file read, starting with the first. */
  readonly texts: string[] = [];

  /** Gives nothing where the file, or one that it extends, could not be read. */
  gather(file: string, chain: string[] = []): Mapping | undefined {
    const data = this.#read(file);
    if (isObject(data)) return this.#inline(data, file, [...chain, realpathSync(file)]);
    if (data !== undefined) {
      const message = 'This is not a profile, which has "id:", "name:" and "fields:".';
      this.problems.push({ file, line: 1, message, remedy: '"fieldwise profile new" writes one to start from.' });
    }
    return undefined;
  }

  #read(file: string): unknown {
    const { text, data, problems } = readYamlFile(file, (message) =>
      this.advice.push({ file, line: 1, message, remedy: 'Saving it as UTF-8 removes the doubt.' }),
    );
    this.texts.push(text);
    this.problems.push(...problems);
    return data;
  }

  #readExercises(name: string, data: Mapping, from: string): Mapping {
    const file = fileNamed(name, from);
    try {
      const exercises = this.#read(file);
      if (isObject(exercises) || exercises === undefined) return exercises ?? {};
      throw new UserError(`${file} holds no exercises.`, 'Start it with "items:", "questions:" or "lessons:".');
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.problems.push(placed(data, from, { path: ['exercises'], message: error.message, remedy: error.remedy }));
      return {};
    }
  }

  #inline(data: Mapping, file: string, chain: string[]): Mapping | undefined {
    const follow = (value: unknown, path: Path): unknown => {
      if (isObject(value)) return this.#inline(value, file, chain);
      if (typeof value !== 'string' || shippedProfile(value)) return value;
      try {
        return this.#open(value, file, chain);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.problems.push(placed(data, file, { path, message: error.message, remedy: error.remedy }));
        return undefined;
      }
    };
    if (isObject(data.companions)) {
      const companions = entriesOf(data.companions).map((entry) => ({
        ...entry,
        value: follow(entry.value, ['companions', entry.key]) ?? null,
      }));
      data.companions = mappingOf(companions);
    }
    if (typeof data.exercises === 'string') data.exercises = this.#readExercises(data.exercises, data, file);
    if (data.extends === undefined) return data;
    data.extends = follow(data.extends, ['extends']);
    return data.extends === undefined ? undefined : data;
  }

  #open(name: string, from: string, chain: string[]): Mapping | undefined {
    const file = fileNamed(name, from);
    if (!existsSync(file)) {
      const guess = nearest(name, shippedIds());
      throw new UserError(
        `There is no profile or file called "${name}".`,
        guess ? `Did you mean "${guess}"?` : `Use ${listed(shippedIds(), 'or')}, or a path from this file's folder.`,
      );
    }
    if (chain.includes(realpathSync(file))) {
      throw new UserError(
        `"${name}" leads back to this file, in a circle.`,
        'Remove this line, or name another profile.',
      );
    }
    if (this.texts.length >= MOST_FILES) {
      throw new UserError(`This profile draws on more than ${MOST_FILES} files.`, 'Combine some of them.');
    }
    return this.gather(file, chain);
  }
}

/** Applies inheritance to gathered settings, giving one whole profile with its companions inside it. */
export function flatten(source: unknown, file: string, problems: Problem[]): Mapping {
  if (typeof source === 'string') return { ...shippedProfile(source) };
  if (!isObject(source)) return {};
  if (isObject(source.companions)) {
    const companions = entriesOf(source.companions).map((entry) =>
      isObject(entry.value) || typeof entry.value === 'string'
        ? { ...entry, value: flatten(entry.value, file, problems) }
        : entry,
    );
    source.companions = mappingOf(companions);
  }
  const { data, faults } = inherit(flatten(source.extends, file, problems), source);
  problems.push(...faults.map((fault) => placed(source, file, fault)));
  return data;
}
