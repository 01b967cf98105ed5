import { messages } from '../../shared/messages';
import { print, printError } from '../platform/terminal';
import { startBrowserHost } from '../server/browser-host';
import { parseArguments, UsageError, wholeNumber } from './arguments';

export async function serveUntilStopped(
  folder: string,
  port: number,
  { fragment, onReady }: { fragment?: string; onReady?: (url: string) => void } = {},
): Promise<number> {
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const host = await startBrowserHost(folder, port);
  const url = fragment ? `${host.url}#${fragment}` : host.url;
  print(messages.cli.serving(url));
  if (process.stderr.isTTY) printError(messages.cli.stopHint);
  onReady?.(url);
  await stopped;
  await host.close();
  return 0;
}

export function run(args: string[]): Promise<number> {
  const { values, positionals, folder } = parseArguments(args, { port: { type: 'string', default: '0' } });
  if (positionals[0] !== undefined) throw new UsageError(messages.cli.unexpectedArgument(positionals[0]));
  return serveUntilStopped(folder, wholeNumber('--port', values.port, 0, 65_535));
}
