import type { Node } from 'prosemirror-model';
import { documentFromText } from './plain-text';

const piece =
  /"(?:text|label|alt|name)":"((?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*)|"type":"(?:paragraph|heading|code_block|hard_break)"/g;

/** The words of a stored note that is no longer valid, or no longer JSON. With none to be found, all that is stored. */
export function salvagedDocument(stored: string): Node {
  const text = Array.from(stored.replace(/\p{Cc}/gu, ' ').matchAll(piece), ([, words]) =>
    words === undefined ? '\n' : (JSON.parse(`"${words}"`) as string),
  ).join('');
  return documentFromText(text.trim() || stored);
}
