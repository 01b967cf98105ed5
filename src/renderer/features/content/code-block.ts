import type { Node } from 'prosemirror-model';
import { Plugin, TextSelection } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView, type NodeViewConstructor } from 'prosemirror-view';
import { languageMenu } from '../../../shared/menu/format-menus';
import { messages } from '../../../shared/messages';
import { readCaret } from '../../base/layout/read-caret';
import { openMenu } from '../../base/menus/open-menu';

const PAUSE_MS = 120;

export const codeColours: Plugin<DecorationSet> = new Plugin<DecorationSet>({
  state: {
    init: () => DecorationSet.empty,
    apply: (transaction, set) =>
      (transaction.getMeta(codeColours) as DecorationSet | undefined) ??
      set.map(transaction.mapping, transaction.doc),
  },
  props: { decorations: (state) => codeColours.getState(state) },
});

async function colour(view: EditorView, getPosition: () => number | undefined): Promise<void> {
  const { coloursOf } = await import('./code-colours');
  readCaret();
  const { doc, tr } = view.state;
  const position = getPosition();
  const block = position === undefined ? null : doc.nodeAt(position);
  const set = codeColours.getState(view.state);
  if (position === undefined || !block || !set || view.composing) return;
  const decorations = coloursOf(block.textContent, block.attrs.language as string).map(
    ({ from, to, className }) =>
      Decoration.inline(position + 1 + from, position + 1 + to, { class: className }),
  );
  const others = set.remove(set.find(position + 1, position + block.nodeSize - 1));
  view.dispatch(tr.setMeta(codeColours, others.add(doc, decorations)));
}

/** A block is coloured when it first comes into view and after each pause in typing, so a long note costs no more. */
export const codeBlockView: NodeViewConstructor = (first, view, getPosition) => {
  const [dom, contentDOM, button] = [
    document.createElement('pre'),
    document.createElement('code'),
    document.createElement('button'),
  ];
  Object.assign(button, { contentEditable: 'false', tabIndex: -1, ariaLabel: messages.editor.codeLanguage });
  dom.spellcheck = false;
  dom.append(button, contentDOM);
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => {
    const { doc, tr } = view.state;
    view.dispatch(tr.setSelection(TextSelection.create(doc, (getPosition() ?? 0) + shown.nodeSize - 1)));
    view.focus();
    openMenu({ label: messages.editor.codeLanguage, build: languageMenu, from: view.dom, place: { button } });
  });

  let shown = first;
  let timer: number | undefined;
  const sighting = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    sighting.disconnect();
    void colour(view, getPosition);
  });
  const label = ({ attrs }: Node) => {
    const language = attrs.language as string;
    dom.dataset.language = language;
    button.dataset.label = Object.hasOwn(messages.editor.languages, language)
      ? messages.editor.languages[language]
      : language;
  };
  label(first);
  if (first.attrs.language) sighting.observe(dom);
  return {
    dom,
    contentDOM,
    update(next) {
      if (next.type !== shown.type) return false;
      if (next !== shown && (next.attrs.language || shown.attrs.language)) {
        clearTimeout(timer);
        timer = window.setTimeout(() => sighting.observe(dom), PAUSE_MS);
        label(next);
      }
      shown = next;
      return true;
    },
    stopEvent: ({ target }) => target === button,
    ignoreMutation: ({ type }) => type === 'attributes',
    destroy() {
      clearTimeout(timer);
      sighting.disconnect();
    },
  };
};
