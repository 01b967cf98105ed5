import { parseMarkdown } from '../../shared/document/markdown/parse';
import { messages } from '../../shared/messages';

/** The first note of a new notebook. Reading Markdown is slow to load, so this stands apart from the notebook. */
export const welcomeNote = () => parseMarkdown(messages.welcome);
