import type { Command } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Responder } from '../../shared/actions/chain';
import { formatMoment } from '../../shared/calendar/moment';
import { makeChip } from '../../shared/document/commands/chips';
import { formatAsCode, insertAnswer, replaceSelection } from '../../shared/document/commands/text';
import type { SelectionSource } from '../selection/source';
import { whenSelected } from '../selection/when-selected';
import { commandOffer } from './editable-text';

/** The actions for selected text of a particular kind, that change the note. */
export function detectedEdits(view: EditorView, source: SelectionSource): Responder {
  const when = whenSelected(source);
  const offer = (command: Command, subtitle?: string) => commandOffer(view, command, () => ({ subtitle }));
  return {
    'selection.makeDateChip': when(({ date }) => {
      // Only the date itself becomes a chip, never the sentence around it.
      const chipFor = (label: string) =>
        date && label.length - date.text.length < 4
          ? ({ kind: 'date', label, target: date.start } as const)
          : undefined;
      return date && offer(makeChip(chipFor), formatMoment(date.start));
    }),
    'selection.linkNote': when(
      ({ note }) => note && offer(makeChip((label) => ({ kind: 'note', label, target: note.id }))),
    ),
    'selection.insertAnswer': when(({ answer }) => answer && offer(insertAnswer(answer))),
    'selection.formatCode': when(({ isCode }) => isCode && offer(formatAsCode)),
    'selection.correct': when((_insights, _selected, word) => word && offer(replaceSelection(word))),
  };
}
