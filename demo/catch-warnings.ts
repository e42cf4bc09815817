/** Runs something, and hands what it would have written to the console as warnings to `onWarning`. */
export function catchWarnings<Result>(
  run: () => Result,
  onWarning: (message: string) => void = () => undefined,
): Result {
  const { warn } = console;
  console.warn = onWarning;
  try {
    return run();
  } finally {
    console.warn = warn;
  }
}
