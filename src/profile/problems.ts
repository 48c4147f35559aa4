/** What is wrong with a profile file, and where. */
import { UserError } from '../support/errors.ts';
import { counted } from '../support/text.ts';

export interface Place {
  file: string;
  line: number;
}

export interface Problem extends Place {
  message: string;
  remedy: string;
}

/** The keys and list positions that lead to a value. */
export type Path = readonly PropertyKey[];

/** A problem whose line has not been looked up yet. */
export interface Fault {
  path: Path;
  message: string;
  remedy: string;
  /** It is worth knowing, but the profile is sound without it. */
  onlyAdvice?: boolean;
}

const MOST_SHOWN = 10;

export function describeProblem({ file, line, message, remedy }: Problem): string {
  return `${file}:${line}: ${message}\n  ${remedy}`;
}

/** In reading order, and each once, though an alias may repeat it in many fields. */
export function tidyProblems(problems: Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}

export function profileError(path: string, problems: Problem[]): UserError {
  const heading = `The profile ${path} has ${counted(problems.length, 'problem')}:`;
  return new UserError(
    [heading, ...problems.slice(0, MOST_SHOWN).map(describeProblem)].join('\n'),
    `Mend the file, then test it with "fieldwise profile check ${path}", which lists every problem.`,
  );
}
