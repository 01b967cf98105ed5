import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';

export const shortTitle = (title: string) => clip(title, 40) || messages.library.untitled;
