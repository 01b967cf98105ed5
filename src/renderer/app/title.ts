import { messages } from '../../shared/messages';
import type { NoteSummary } from '../../shared/notes/types';
import { clip } from '../../shared/text/clip';
import { windowView } from '../base/host/view';
import { useOpenNote } from '../notes/open/open-note';

/** So that the taskbar and the Window menu tell the windows apart. */
export function followTitle(): void {
  if (windowView === 'quick') document.title = messages.quickNote.title;
  if (windowView === 'lookup') document.title = messages.clipboard.lookUp;
  if (windowView !== 'note') return;
  const show = ({ summary }: { summary?: NoteSummary }) => {
    if (summary) document.title = clip(summary.title, 100) || messages.library.untitled;
  };
  show(useOpenNote.getState());
  useOpenNote.subscribe(show);
}
