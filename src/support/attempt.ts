/** For a step that some systems refuse, and without which nothing is lost. Gives nothing where it fails. */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
