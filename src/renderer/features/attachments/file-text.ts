import type { EditorView } from 'prosemirror-view';
import type { Handler, Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { lookupText } from '../../../shared/selection/lookup-text';
import { type Selected, selectionSources } from '../../base/actions/selection-source';
import { copyText } from '../../base/feedback/clipboard';
import { showToast, withStatus } from '../../base/feedback/toasts';
import { openPanel } from '../../base/panel/panel-store';
import { readableFile } from '../../notes/open/selected-file';
import { textOfFile } from '../../notes/open/text-of-file';

async function withText(src: string, take: (text: string) => unknown): Promise<void> {
  const { state, text } = await withStatus(messages.fileText.reading, textOfFile(src));
  if (state === 'done') await take(text);
  else showToast({ text: messages.fileText.states[state].title, lingers: true });
}

/** While a picture or PDF is selected, the text in it stands in for selected text. */
export function fileTextResponder(view: EditorView): Responder {
  const withFile =
    (run: (file: { src: string; name: string }, selected: Selected) => unknown): Handler =>
    () => {
      const file = readableFile(view);
      const selected = file && selectionSources.get(view.dom)?.read();
      return selected && { run: () => run(file, selected) };
    };
  return {
    'selection.copyFileText': withFile(({ src }) => withText(src, copyText)),
    'selection.showFileText': withFile((file, { anchor }) =>
      openPanel({ kind: 'fileText', ...file }, anchor),
    ),
    'selection.search': withFile(({ src }, { anchor, noteId }) =>
      withText(src, (text) => openPanel({ kind: 'search', ...lookupText(text), noteId }, anchor)),
    ),
  };
}
