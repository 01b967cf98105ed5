import { EditorState, TextSelection } from 'prosemirror-state';
import { builders } from 'prosemirror-test-builder';
import { expect } from 'vitest';
import { schema } from '../../src/shared/document/schema';

export const build = builders(schema, {
  p: { nodeType: 'paragraph' },
  h1: { nodeType: 'heading', level: 1 },
  h2: { nodeType: 'heading', level: 2 },
  ul: { nodeType: 'bullet_list' },
  ol: { nodeType: 'ordered_list' },
  li: { nodeType: 'list_item' },
  todo: { nodeType: 'list_item', checked: false },
  done: { nodeType: 'list_item', checked: true },
  pre: { nodeType: 'code_block' },
  br: { nodeType: 'hard_break' },
});

export const tag = (label) => build.chip({ label });

/** A state whose selection runs from `<a>` to `<b>`. */
export function stateOf(doc, plugins) {
  return EditorState.create({
    doc,
    plugins,
    selection: TextSelection.create(doc, doc.tag.a ?? 1, doc.tag.b ?? doc.tag.a ?? 1),
  });
}

/** Runs a command, after checking that its dry run gives the same answer. Returns nothing if it does not apply. */
export function afterCommand(state, command) {
  let after;
  const applies = command(state, (transaction) => (after = state.apply(transaction)));
  expect(command(state)).toBe(applies);
  expect(after !== undefined).toBe(applies);
  return after;
}

export function expectDocument(actual, expected) {
  expect(actual.toJSON()).toEqual(expected.toJSON());
}
