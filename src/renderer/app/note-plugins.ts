import { baseKeymap } from 'prosemirror-commands';
import { dropCursor } from 'prosemirror-dropcursor';
import { gapCursor } from 'prosemirror-gapcursor';
import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import type { Plugin } from 'prosemirror-state';
import { tableEditing } from 'prosemirror-tables';
import { fileTaps } from '../features/attachments/file-taps';
import { chipTaps } from '../features/chips/chips';
import { inlineMenus } from '../features/chips/inline-menus';
import { chipCompletion } from '../features/completion/chip-completion';
import { codeColours } from '../features/content/code-block';
import { taskBoxes } from '../features/content/task-boxes';
import { chunks } from '../features/editor/chunks';
import { collapsingKeys } from '../features/editor/collapsing-keys';
import { coveredChunks } from '../features/editor/covered-chunks';
import { markdownShortcuts } from '../features/editor/input-rules';
import { linkBeforeEnter, noteKeys } from '../features/editor/keys';
import { linkClicks } from '../features/editor/links';
import { matchHighlights } from '../features/editor/matches';
import { pasting } from '../features/editor/paste';
import { sizeLimits } from '../features/editor/size-limits';
import { addressFollowsText } from '../features/editor/typed-links';
import { heldSelection } from '../features/selection/held-selection';
import { trackedRanges } from '../notes/open/tracked-ranges';

/** What a note does with keys, pointers and edits. An earlier plugin is asked first. */
export const notePlugins = (): Plugin[] => [
  // First, since a new block is not drawn until it has a chunk, and other plugins measure.
  chunks,
  coveredChunks,
  history(),
  sizeLimits,
  pasting,
  chipCompletion,
  markdownShortcuts,
  chipTaps,
  fileTaps,
  inlineMenus,
  linkClicks,
  addressFollowsText,
  taskBoxes,
  collapsingKeys,
  keymap({ Enter: linkBeforeEnter }),
  keymap(noteKeys),
  keymap(baseKeymap),
  dropCursor({ color: false, width: 2, class: 'drop-cursor' }),
  gapCursor(),
  tableEditing(),
  codeColours,
  heldSelection,
  matchHighlights,
  trackedRanges,
];
