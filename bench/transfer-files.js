import { createHash, randomFillSync } from 'node:crypto';
import { closeSync, openSync, writeSync } from 'node:fs';
import { enexNote, enexResource } from '../test/support/transfer-files.js';
import { generateNotes } from './corpus.js';

/** In bytes. As Base64 it is whole lines of 76 characters, so pieces can follow one another. */
const PIECE = 57 * 10_000;
const LARGEST_ATTACHMENT_MEGABYTES = 100;

/** Notes with an attachment of 150 KB each, and one with an attachment too large to hold, up to so many megabytes. */
export function writeEnex(path, megabytes) {
  const file = openSync(path, 'w');
  let size = 0;
  const write = (text) => (size += writeSync(file, text));
  const noise = (length) => randomFillSync(Buffer.alloc(length));
  write(
    '<?xml version="1.0" encoding="UTF-8"?>\n<en-export><note><title>Film</title><resource><data encoding="base64">',
  );
  for (let done = 0; done < LARGEST_ATTACHMENT_MEGABYTES * 2 ** 20; done += PIECE)
    write(noise(PIECE).toString('base64').replace(/.{76}/g, '$&\n'));
  write('</data><mime>video/mp4</mime></resource></note>');

  let count = 1;
  for (const { title, body } of generateNotes(5_000)) {
    if (size >= megabytes * 2 ** 20) break;
    const bytes = noise(150_000);
    const media = `<en-media hash="${createHash('md5').update(bytes).digest('hex')}" type="audio/mpeg"/>`;
    write(
      enexNote(
        title,
        `<div>${body.replaceAll('\n', '</div><div>')}</div>${media}`,
        enexResource(bytes, 'audio/mpeg'),
      ),
    );
    count++;
  }
  write('</en-export>');
  closeSync(file);
  return count;
}
