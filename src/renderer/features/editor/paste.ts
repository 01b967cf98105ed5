import { closeHistory } from 'prosemirror-history';
import { Fragment, type Node, Slice } from 'prosemirror-model';
import { Plugin } from 'prosemirror-state';
import { handlePaste as pasteIntoCells } from 'prosemirror-tables';
import type { EditorView } from 'prosemirror-view';
import { isGlossLink } from '../../../shared/actions/links';
import { placeLink } from '../../../shared/document/commands/insert';
import { MAX_NOTE_SIZE, tooLong } from '../../../shared/document/limits';
import { looksLikeMarkdown } from '../../../shared/document/markdown/recognise';
import { documentFromText } from '../../../shared/document/plain-text';
import { blankDocument, markTypes, nodeTypes, schema } from '../../../shared/document/schema';
import type { Range } from '../../../shared/text/tokenize';
import { isWebAddress } from '../../../shared/web/template';
import { plainPaste } from '../../base/actions/plain-paste';
import { showError } from '../../base/feedback/toasts';
import { attachFiles, storeFiles, withEmbeddedPicturesStored } from '../../notes/open/attach';
import { insertLater } from '../../notes/open/insert-later';

/** A paragraph at either end joins the line that it is pasted into. Any other block stays whole. */
function asSlice({ content }: Node): Slice {
  const openness = (block: Node | null) => Number(block?.type === nodeTypes.paragraph);
  return new Slice(content, openness(content.firstChild), openness(content.lastChild));
}

const fromHtml = async (html: string) =>
  (await import('../../../shared/document/html/parse')).parseHtml(html);
const fromMarkdown = async (text: string) =>
  (await import('../../../shared/document/markdown/parse')).parseMarkdown(text, { keepsLines: true });

/** The language of text that was copied from Visual Studio Code, whose HTML is only its colouring. */
const editorLanguage = (data: DataTransfer) =>
  /"mode":"([\w+#-]+)"/.exec(data.getData('vscode-editor-data'))?.[1];

/** How to read what came from another app. Nothing, for plain text, which ProseMirror reads as lines. */
function readerFor(data: DataTransfer): (() => Node | Promise<Node>) | undefined {
  const [text, html, language] = [
    data.getData('text/plain').replace(/\r\n?/g, '\n'),
    data.getData('text/html'),
    editorLanguage(data),
  ];
  if (language && !['markdown', 'plaintext'].includes(language)) {
    const code = () => schema.node('doc', null, nodeTypes.code_block.create({ language }, schema.text(text)));
    return text.includes('\n') ? code : undefined;
  }
  const hasFormatting =
    /<(?:h\d|[uo]l|li|table|a|b|i|strong|em|img|pre|code|blockquote|mark|s|del|hr)\b|font-|mso-|text-decoration/i.test(
      html,
    );
  if (html && !language && (hasFormatting || !text)) return () => fromHtml(html);
  return looksLikeMarkdown(text) ? () => fromMarkdown(text) : undefined;
}

/** Word also copies a picture of the words, which is not wanted. A browser copies a picture with HTML for it, which is. */
function filesIn(data: DataTransfer): File[] {
  const hasWords =
    data.getData('text/html') !== '' && !/^\s*(?:(?:https?|file):\S*\s*)?$/.test(data.getData('text/plain'));
  return hasWords ? [] : [...data.files];
}

/** All of a transfer as a document, if it holds anything. It is read before the first wait, while its event lasts. */
export async function documentFromTransfer(data: DataTransfer): Promise<Node | undefined> {
  const [text, files, read] = [data.getData('text/plain'), filesIn(data), readerFor(data)];
  if (text.length > MAX_NOTE_SIZE) throw tooLong();
  if (files.length > 0) {
    const nodes = await storeFiles(files);
    return blankDocument().copy(blankDocument().content.addToEnd(nodeTypes.paragraph.create(null, nodes)));
  }
  if (read) return withEmbeddedPicturesStored(await read());
  return text.trim() ? documentFromText(text.replace(/\r\n?/g, '\n').trim()) : undefined;
}

/** Returns whether it has handled the paste or drop. */
function take(view: EditorView, data: DataTransfer, place: Range, event: Event): boolean {
  if (data.getData('text/plain').length > MAX_NOTE_SIZE) {
    showError(tooLong());
    return true;
  }
  const files = filesIn(data);
  if (files.length > 0) {
    void attachFiles(place, files);
    return true;
  }
  const isCode = view.state.doc.resolve(place.from).parent.type.spec.code === true;
  const read = isCode || data.getData('text/html').includes('data-pm-slice') ? undefined : readerFor(data);
  if (!read) return false;
  const { state } = view;
  void insertLater(place, async () => {
    const slice = asSlice(await withEmbeddedPicturesStored(await read()));
    const isUnmoved =
      event instanceof ClipboardEvent &&
      view.state.doc === state.doc &&
      view.state.selection.eq(state.selection);
    return isUnmoved && pasteIntoCells(view, event, slice) ? undefined : slice;
  });
  return true;
}

/** An address links the selected words, or is pasted as a link. */
function pasteAddress(view: EditorView, text: string): boolean {
  const { selection, tr, doc } = view.state;
  const { $from, $to, from, to, empty } = selection;
  const isAddress =
    !/\s/.test(text) && (isWebAddress(text) || isGlossLink(text) || /^mailto:\S+@/.test(text));
  if (!isAddress || !$from.parent.inlineContent || !$from.parent.type.allowsMarkType(markTypes.link))
    return false;
  // One address pasted over another replaces it.
  const replaces = !$from.sameParent($to) ? false : isWebAddress(doc.textBetween(from, to));
  if (replaces) tr.deleteSelection();
  view.dispatch(
    closeHistory(placeLink(tr, empty || replaces ? { from, to: from } : selection, text)).scrollIntoView(),
  );
  return true;
}

let isShiftDown = false;

export const pasting = new Plugin({
  props: {
    handleDOMEvents: {
      keydown(_view, event) {
        isShiftDown = event.shiftKey && event.key !== 'Insert';
        plainPaste.isWanted = false;
      },
      keyup: () => void (isShiftDown = false),
      // Before ProseMirror's own handlers, which would parse the HTML in the page first.
      paste(view, event) {
        const data = event.clipboardData;
        if (data && view.editable && plainPaste.isWanted) {
          plainPaste.isWanted = false;
          event.preventDefault();
          return view.pasteText(data.getData('text/plain'));
        }
        if (!data || !view.editable || view.composing || isShiftDown) return false;
        const isTaken =
          (data.files.length === 0 && pasteAddress(view, data.getData('text/plain').trim())) ||
          take(view, data, view.state.selection, event);
        if (isTaken) event.preventDefault();
        return isTaken;
      },
      drop(view, event) {
        const position = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos;
        if (!event.dataTransfer || !view.editable || view.dragging || position === undefined) return false;
        const isTaken = take(view, event.dataTransfer, { from: position, to: position }, event);
        if (isTaken) event.preventDefault();
        return isTaken;
      },
    },
    // Each line is a paragraph, or in a list an item, with the marks of the place where it goes.
    clipboardTextParser(text, $context) {
      const lines = text
        .split(/(?:\r\n?|\n)+/)
        .map((line) => nodeTypes.paragraph.create(null, line ? schema.text(line, $context.marks()) : null));
      const item = $context.depth > 1 && $context.node(-1);
      if (!item || item.type !== nodeTypes.list_item || lines.length === 1)
        return new Slice(Fragment.from(lines), 1, 1);
      const checked = item.attrs.checked === null ? null : false;
      return new Slice(Fragment.from(lines.map((line) => item.type.create({ checked }, line))), 2, 2);
    },
  },
});
