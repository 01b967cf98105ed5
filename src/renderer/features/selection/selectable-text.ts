import type { Responder } from '../../../shared/actions/chain';
import { asNote } from '../../../shared/document/plain-text';
import { shareMenu } from '../../../shared/menu/note-menu';
import { messages } from '../../../shared/messages';
import { searchEngineIds, searchEngines } from '../../../shared/web/sites';
import { fillTemplate } from '../../../shared/web/template';
import { addResponders, forward } from '../../base/actions/responders';
import {
  type Selected,
  type SelectionSource,
  selectionSources,
  visibleBox,
} from '../../base/actions/selection-source';
import { call } from '../../base/host/host';
import { openMenu } from '../../base/menus/open-menu';
import { startDefining } from '../../base/panel/definitions';
import { closePanel, openPanel } from '../../base/panel/panel-store';
import { useSettings } from '../../base/settings/settings';
import { newNote } from '../../notes/list/new-note';
import { shareResponder } from '../share/share-responder';
import { detectedResponder } from './detected-responder';
import { customActions } from './load-detectors';
import { sendOut } from './send-out';
import { translate } from './translate';
import { whenSelected } from './when-selected';

function showShareMenu(source: SelectionSource, { anchor }: Selected): void {
  openMenu({
    label: messages.menus.share,
    build: () => shareMenu('selection').items,
    from: source.element,
    place: { box: visibleBox(anchor) ?? anchor.element.getBoundingClientRect(), side: 'below' },
  });
}

function selectionResponder(source: SelectionSource): Responder {
  const when = whenSelected(source);
  const settings = useSettings.getState;
  return {
    'selection.search': when(
      ({ lookup }, { noteId, anchor }) =>
        settings().selectionSearch &&
        lookup.text && { run: () => openPanel({ kind: 'search', ...lookup, noteId }, anchor) },
    ),
    'selection.define': when(({ headword: word, date, answer }, { anchor }) => {
      // No dictionary holds “3 kg” or “Friday at 5”.
      const isFigure = (date ?? answer) !== undefined && /\d/.test(word ?? '');
      if (!word || isFigure) return false;
      return {
        prepare: () => startDefining(word),
        run: () => openPanel({ kind: 'definition', word }, anchor),
      };
    }),
    'selection.searchWeb': when(({ lookup: { text } }, _selected, chosen) => {
      if (!settings().selectionSearch || !text) return false;
      const { template } =
        searchEngines[searchEngineIds.find((id) => id === chosen) ?? settings().searchEngine];
      return { run: () => sendOut(text, fillTemplate(template, { text })) };
    }),
    'selection.translate': when(
      ({ lookup, headword }, { anchor }) =>
        /\p{L}/u.test(lookup.text) && { run: () => translate(lookup.text, headword, anchor) },
    ),
    'selection.custom': when(({ lookup: { text } }, _selected, actionId) => {
      const custom = settings().customActions.find(({ id }) => id === actionId);
      const url = custom && text && customActions?.customActionUrl(custom, text);
      return url && { run: () => sendOut(text, url) };
    }),
    'selection.share': when(
      ({ lookup }, selected) => lookup.text && { run: () => showShareMenu(source, selected) },
    ),
    'selection.newNote': when(
      ({ lookup }, selected) =>
        lookup.text &&
        forward({ id: 'note.new' }) && {
          run() {
            const doc = asNote(selected.content());
            closePanel();
            newNote(doc);
          },
        },
    ),
    'edit.copy': when(() => ({
      run() {
        source.focus();
        return call('clipboard.perform', { operation: 'copy' });
      },
    })),
  };
}

/** Gives a view the selection bar and every action on selected text. Returns a function that takes them away. */
export function makeSelectable(source: SelectionSource): () => void {
  selectionSources.set(source.element, source);
  const sharing = shareResponder('selection', () => source.read()?.content);
  return addResponders(source.element, selectionResponder(source), detectedResponder(source), sharing);
}
