import type { Node } from 'prosemirror-model';
import type { EditorView } from 'prosemirror-view';
import type { Handler, Offer, Responder } from '../../../shared/actions/chain';
import { nodeTypes } from '../../../shared/document/schema';
import { messages } from '../../../shared/messages';
import { prompt } from '../../base/dialogs/prompt';
import { withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { storeEmbedded } from '../../notes/open/attach';
import { useOpenNote } from '../../notes/open/open-note';
import { selectedFile, storedFileOf } from '../../notes/open/selected-file';
import { whileTracking } from '../../notes/open/tracked-ranges';
import { canBeLoaded } from '../content/image';
import { copyPicture } from './copy-picture';

const text = messages.attachments;

/** Sets an attribute of the selected file, once its value is known. */
async function change(file: Node, name: string, getValue: () => Promise<string | undefined>): Promise<void> {
  const session = useOpenNote.getState().shown?.session;
  if (!session) return;
  const [value, range] = await whileTracking(session, session.state.selection, getValue);
  const { doc, tr } = session.state;
  if (value !== undefined && range && doc.nodeAt(range.from) === file)
    session.dispatch(tr.setNodeAttribute(range.from, name, value));
}

function load(picture: Node): Promise<void> {
  const url = picture.attrs.src as string;
  const fetchIt = async () => ((await storeEmbedded(url)) ?? (await call('attachment.fetch', { url }))).src;
  return change(picture, 'src', () => withStatus(text.loading, fetchIt()));
}

export function fileResponder(view: EditorView): Responder {
  const withFile =
    (offer: (file: Node, stored: ReturnType<typeof storedFileOf>) => Offer | false | undefined): Handler =>
    () => {
      const file = selectedFile(view.state);
      return (file && offer(file, storedFileOf(file))) || 'hidden';
    };
  return {
    'file.open': withFile((file, stored) =>
      stored
        ? { run: () => call('attachment.open', stored) }
        : view.editable &&
          canBeLoaded(file.attrs.src as string) && { title: text.loadPicture, run: () => load(file) },
    ),
    'file.copyPicture': withFile(() => {
      const image = (view.nodeDOM(view.state.selection.from) as Element | null)?.querySelector('img');
      return image ? { run: () => copyPicture(image) } : false;
    }),
    'file.save': withFile((_file, stored) => stored && { run: () => call('attachment.save', stored) }),
    'file.describe': withFile(
      (file) =>
        view.editable &&
        file.type === nodeTypes.image && {
          run: () =>
            change(file, 'alt', () =>
              prompt({ ...text.describe, initial: file.attrs.alt as string, problemWith: () => undefined }),
            ),
        },
    ),
  };
}
