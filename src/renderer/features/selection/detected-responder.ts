import type { Responder } from '../../../shared/actions/chain';
import { formatMoment } from '../../../shared/calendar/moment';
import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';
import { doiUrl, isbnUrl } from '../../../shared/web/sites';
import { destinationOf } from '../../../shared/web/template';
import { forward } from '../../base/actions/responders';
import type { Selected, SelectionSource } from '../../base/actions/selection-source';
import { copyText } from '../../base/feedback/clipboard';
import { call } from '../../base/host/host';
import { closePanel } from '../../base/panel/panel-store';
import { openNote } from '../../notes/open/open-note';
import { openAddress } from './open-address';
import { whenSelected } from './when-selected';

/** The rest of the sentence that holds the date says what the event is. */
function eventTitle({ before, text, after }: Selected, dateWords: string): string {
  const sentenceEnd = /[.!?。](?:\s|$)/;
  const around =
    (before.split(sentenceEnd).at(-1) ?? '') +
    text.replace(dateWords, '\0') +
    (after.split(sentenceEnd)[0] ?? '');
  const title = around
    .replace(/(?:\b(?:on|at|by|from) )?\0/i, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s,:;–-]+|[\s,.:;–-]+$/g, '');
  return clip(title, 120) || messages.selection.untitledEvent;
}

const opening = (url: string, subtitle = destinationOf(url)) => ({ subtitle, run: () => openAddress(url) });

/** The actions for selected text of a particular kind, that need no editing. */
export function detectedResponder(source: SelectionSource): Responder {
  const when = whenSelected(source);
  return {
    'selection.openUrl': when(({ address }) => address?.kind === 'link' && opening(address.url)),
    'selection.preview': when(
      ({ address }) => address && forward({ id: 'link.preview', argument: address.url }),
    ),
    'selection.copyLink': when(
      ({ address }) => address?.kind === 'link' && { run: () => copyText(address.url) },
    ),
    'selection.writeEmail': when(
      ({ address }) =>
        address?.kind === 'email' && opening(address.url, clip(address.url.slice('mailto:'.length), 100)),
    ),
    'selection.call': when(({ phone }) => phone && opening(`tel:${phone}`, phone)),
    'selection.addToCalendar': when(
      ({ date }, selected) =>
        date && {
          subtitle: formatMoment(date.start),
          run: () =>
            call('calendar.add', {
              title: eventTitle(selected, date.text),
              start: date.start,
              end: date.end,
            }),
        },
    ),
    'selection.copyAnswer': when(
      ({ answer }) =>
        answer && {
          title: answer,
          subtitle: messages.actions['selection.copyAnswer'],
          run: () => copyText(answer),
        },
    ),
    'selection.openDoi': when(({ doi }) => doi && opening(doiUrl(doi))),
    'selection.findBook': when(({ isbn }) => isbn && opening(isbnUrl(isbn))),
    'selection.openNote': when(
      ({ note }) =>
        note && {
          run() {
            closePanel();
            openNote(note.id, { focus: true });
          },
        },
    ),
  };
}
