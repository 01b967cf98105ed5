import { Parser } from 'htmlparser2';
import { xmlDecoder } from './decode-text';

export type XmlEvent =
  { type: 'open'; name: string } | { type: 'text'; text: string } | { type: 'close'; name: string };

const SAMPLE_BYTES = 2 ** 16;

/** The same bytes, the first piece long enough to tell their encoding by. */
async function* withLongOpening(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let opening: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!opening) yield chunk;
    else if ((opening = Buffer.concat([opening, chunk])).length >= SAMPLE_BYTES) {
      yield opening;
      opening = undefined;
    }
  }
  if (opening) yield opening;
}

/**
 * Reads XML a piece at a time, even within one long text. A document type is passed over, so no entity that it declares
 * is fetched or expanded. An element that the file leaves open gets no `close`.
 */
export async function* xmlEvents(
  chunks: AsyncIterable<Buffer>,
  onGuess: (encoding: string) => void,
): AsyncGenerator<XmlEvent, undefined> {
  const events: XmlEvent[] = [];
  const parser = new Parser(
    {
      onopentag: (name) => events.push({ type: 'open', name }),
      ontext: (text) => events.push({ type: 'text', text }),
      onclosetag: (name) => events.push({ type: 'close', name }),
    },
    { xmlMode: true },
  );
  let reading: ReturnType<typeof xmlDecoder> | undefined;
  for await (const chunk of withLongOpening(chunks)) {
    if (!reading && (reading = xmlDecoder(chunk)).guessedEncoding) onGuess(reading.guessedEncoding);
    parser.write(reading.decoder.write(chunk));
    yield* events.splice(0);
  }
}
