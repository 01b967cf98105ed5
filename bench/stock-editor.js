// ProseMirror as it comes, for a baseline. This runs in a page.
import { baseKeymap } from 'prosemirror-commands';
import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { schema } from 'prosemirror-markdown';
import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';

window.showNote = (lines) => {
  const doc = schema.node(
    'doc',
    null,
    lines.map((line) => schema.node('paragraph', null, schema.text(line))),
  );
  const attributes = {
    style: 'white-space: pre-wrap; width: 38em; font: 16px/1.65 sans-serif',
    spellcheck: 'false',
  };
  document.body.replaceChildren();
  new EditorView(document.body, {
    state: EditorState.create({ doc, plugins: [history(), keymap(baseKeymap)] }),
    attributes,
  });
};
