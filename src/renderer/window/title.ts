import { messages } from '../../shared/messages';
import { clip } from '../../shared/text/clip';
import { useOpenNote } from '../editor/open-note';
import { windowView } from './view';

/** So that the taskbar and the Window menu tell the windows apart. */
export function followTitle(): void {
  if (windowView === 'quick') document.title = messages.quickNote.title;
  if (windowView === 'lookup') document.title = messages.clipboard.lookUp;
  if (windowView !== 'note') return;
  useOpenNote.subscribe(({ summary }) => {
    if (summary) document.title = clip(summary.title, 100) || messages.library.untitled;
  });
}
