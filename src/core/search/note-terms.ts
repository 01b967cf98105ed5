import type { Node } from 'prosemirror-model';
import { readableText } from '../../shared/document/plain-text';
import { tagsIn, withOuterTags } from '../../shared/document/tags';
import { tagKey } from '../../shared/text/tag-labels';
import { GAP, tokenize } from '../../shared/text/tokenize';
import type { FileText } from '../notebook/attachment-texts';
import { addWeights, IN_TITLE, ONE_OCCURRENCE, UNACCENTED, type Weights } from './postings';

/** Stands between lines, so that no phrase is found across two. */
const LINE_END = '¶';

/** The terms that are not words. Each starts with a sign that no word does. */
export const termFor = {
  prefix: (letters: string) => `*${letters}`,
  spelling: (spelling: string) => `~${spelling}`,
  tag: (label: string) => `#${tagKey(label)}`,
};

/** So many words start with one or two given letters that those have a term of their own. */
export const hasPrefixTerm = (letters: string) => letters.length <= 2 && letters < '\u0e00';

/** All that the index keeps of a note's content. Its terms follow from this, so they can be taken out again. */
export interface NoteText {
  title: string;
  /** The terms for its tags, a line each. */
  labels: string;
  body: string;
  /** The text within its pictures and PDFs, as JSON. Empty if there is none. */
  files: string;
}

export const filesOf = ({ files }: NoteText) => (files ? (JSON.parse(files) as FileText[]) : []);

/** All that a note is found by, below its title. */
export const searchedText = (text: NoteText) =>
  [text.body, ...filesOf(text).map((file) => file.text)].join('\n');

export function noteTextOf(doc: Node, files: FileText[] = []): NoteText {
  const tags = [...withOuterTags(tagsIn(doc)).keys()].map(termFor.tag);
  const { title, body } = readableText(doc);
  // SQLite would replace half a surrogate pair, and the stored text would then give other terms.
  const wellFormed = (text: string) => text.replace(/\p{Cs}/gu, '\ufffd');
  return {
    title: wellFormed(title),
    labels: wellFormed(tags.join('\n')),
    body: wellFormed(body),
    files: files.length > 0 ? JSON.stringify(files) : '',
  };
}

export interface NoteTerms {
  weights: Weights;
  /** The terms in their order, for FTS5. */
  titlePhrases: string;
  notePhrases: string;
  /** In words. */
  length: number;
}

export function noteTermsOf(text: NoteText): NoteTerms {
  const { title, labels } = text;
  const weights: Weights = new Map();
  const add = (term: string, weight: number) => weights.set(term, addWeights(weights.get(term) ?? 0, weight));
  const spellings = new Set<string>();
  let length = 0;
  const lines = [title, ...searchedText(text).split('\n')].map((line, lineNumber) =>
    tokenize(line)
      .map(({ term, spelling }) => {
        if (term === GAP) return term;
        length++;
        add(term, ONE_OCCURRENCE | (lineNumber === 0 ? IN_TITLE : 0) | (spelling ? 0 : UNACCENTED));
        if (spelling) spellings.add(termFor.spelling(spelling));
        return term;
      })
      .join(' '),
  );
  for (const [word, weight] of [...weights]) {
    if (!hasPrefixTerm(word.charAt(0))) continue;
    add(termFor.prefix(word.charAt(0)), weight);
    if (word.length > 1 && word.charAt(1) < '\ud800') add(termFor.prefix(word.slice(0, 2)), weight);
  }
  for (const term of [...spellings, ...labels.split('\n')]) if (term) add(term, ONE_OCCURRENCE);
  return { weights, titlePhrases: lines[0] ?? '', notePhrases: lines.join(` ${LINE_END} `), length };
}
