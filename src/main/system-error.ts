/** The code that Node or SQLite gave an error, such as `ENOENT`, or an empty string. */
export function systemCodeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}
