import type { Command } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Appearance, Responder } from '../../../shared/actions/chain';
import { formatMoment } from '../../../shared/calendar/moment';
import { makeChip } from '../../../shared/document/commands/chips';
import { formatAsCode, insertAnswer, replaceSelection } from '../../../shared/document/commands/text';
import { messages } from '../../../shared/messages';
import { commandOffer } from '../../base/actions/editor-commands';
import type { SelectionSource } from '../../base/actions/selection-source';
import { whenSelected } from '../selection/when-selected';

/** The actions for selected text of a particular kind, that change the note. */
export function detectedEdits(view: EditorView, source: SelectionSource): Responder {
  const when = whenSelected(source);
  const offer = (command: Command, appearance: Appearance = {}) =>
    commandOffer(view, command, () => appearance);
  return {
    'selection.makeDateChip': when(({ date }) => {
      if (!date) return false;
      const written = formatMoment(date.start);
      // Only the date itself becomes a chip, never the sentence around it. Without its year, it would soon read wrongly.
      const chipFor = (words: string) =>
        words.length - date.text.length < 4
          ? ({ kind: 'date', label: /\d{4}/.test(words) ? words : written, target: date.start } as const)
          : undefined;
      return offer(makeChip(chipFor), { subtitle: written });
    }),
    'selection.linkNote': when(
      ({ note }) =>
        note &&
        offer(
          makeChip((label) => ({ kind: 'note', label, target: note.id })),
          { title: messages.selection.link },
        ),
    ),
    'selection.insertAnswer': when(
      ({ answer }) => answer && offer(insertAnswer(answer), { title: messages.selection.insert }),
    ),
    'selection.formatCode': when(({ isCode }) => isCode && offer(formatAsCode)),
    'selection.correct': when((_insights, _selected, word) => word && offer(replaceSelection(word))),
  };
}
