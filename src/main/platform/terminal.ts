/** Control characters in a note or a file's name would be commands to the terminal, or forge a line of its own. */
function printable(line: string): string {
  return line.replace(/[\n\t\u2028\u2029]/g, ' ').replace(/\p{Cc}/gu, '\ufffd');
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

/** Through the console, which outlives a reader that has stopped listening. */
export function printError(line: string): void {
  console.error(printable(line));
}

/** A line that the next one replaces. Only a terminal is shown it. */
export function printStatus(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(line)}`);
}

export function printJson(value: unknown): void {
  // JSON escapes the low control characters by itself, but not these.
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]/g, escape)}\n`);
}
