import type { Node } from 'prosemirror-model';
import { NodeSelection, Plugin, type EditorState } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Handler, Offer, Responder } from '../../shared/actions/chain';
import { nodeTypes } from '../../shared/document/schema';
import { parseAttachment } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import { send } from '../actions/responders';
import { useOpenNote } from '../editor/open-note';
import { whileTracking } from '../editor/tracked-ranges';
import { prompt } from '../feedback/prompt';
import { withStatus } from '../feedback/toasts';
import { call } from '../host/host';
import { storeEmbedded } from './attach';
import { copyPicture } from './copy-picture';
import { canBeLoaded } from './file-views';

const text = messages.attachments;

const isFile = (node: Node | null) => node?.type === nodeTypes.image || node?.type === nodeTypes.attachment;

/** The picture or file that is the whole selection, if one is. */
export function selectedFile({ selection }: EditorState): Node | undefined {
  const node = selection.$from.nodeAfter;
  return node && selection.to === selection.from + 1 && isFile(node) ? node : undefined;
}

export function storedFileOf({ attrs }: Node): { src: string; name: string } | undefined {
  const { src = '', name, alt } = attrs as Partial<Record<string, string>>;
  const stored = parseAttachment(src);
  return stored && { src, name: name ?? `${alt?.slice(0, 200) || text.picture}.${stored.extension}` };
}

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

function open(view: EditorView, position: number): boolean {
  view.focus();
  view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, position)));
  return send({ id: 'file.open' }, view.dom);
}

/** A tap loads a picture from the web. A double tap or Enter opens a stored file. */
export const fileTaps = new Plugin({
  props: {
    handleClickOn: (view, _position, node, position, { button }) =>
      button === 0 && isFile(node) && !storedFileOf(node) && open(view, position),
    handleDoubleClickOn: (view, _position, node, position) =>
      isFile(node) && storedFileOf(node) !== undefined && open(view, position),
    handleKeyDown: (view, { key }) =>
      key === 'Enter' && view.state.selection instanceof NodeSelection && send({ id: 'file.open' }, view.dom),
  },
});
