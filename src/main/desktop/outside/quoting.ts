/** A program, and the arguments that come before those of any one request. */
export interface Launcher {
  program: string;
  args: string[];
}

/** One argument as `CommandLineToArgvW` reads it: backslashes are special only before a quote. */
export function windowsArgument(arg: string): string {
  return /^[^\s"]+$/.test(arg)
    ? arg
    : `"${arg.replace(/(\\*)("|$)/g, (_all, slashes: string, quote: string) => slashes + slashes + (quote && '\\"'))}"`;
}

/** The value of a desktop entry's `Exec` key, which is escaped once as a command line and once more as a value. */
export function desktopExec(args: string[]): string {
  const quoted = (arg: string) => (/^[\w=/.:+-]+$/.test(arg) ? arg : `"${arg.replace(/["`$\\]/g, '\\$&')}"`);
  return args.map(quoted).join(' ').replaceAll('%', '%%').replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
}
