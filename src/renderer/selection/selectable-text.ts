import type { Handler, Offer, Responder } from '../../shared/actions/chain';
import { addressAt } from '../../shared/selection/address';
import { headwordIn, lookupText } from '../../shared/selection/lookup-text';
import { openability } from '../../shared/selection/openable';
import { addResponders } from '../actions/responders';
import { call } from '../host/host';
import { openPanel } from '../lookup/panel-store';
import { openAddress } from './open-address';
import { selectionSources, type Selected, type SelectionSource } from './source';

function selectionResponder(source: SelectionSource): Responder {
  const withSelected =
    (offer: (selected: Selected) => Offer | undefined): Handler =>
    () => {
      const selected = source.read();
      return (selected && offer(selected)) ?? 'hidden';
    };
  return {
    'selection.openUrl': withSelected(({ text, before, after, href }) => {
      const address = addressAt(text, before, after);
      const url = href ?? (address?.kind === 'link' ? address.url : undefined);
      return url && openability(url) !== 'never' ? { run: () => openAddress(url) } : undefined;
    }),
    'selection.search': withSelected(({ text, noteId, anchor }) => {
      const query = lookupText(text);
      return query.text ? { run: () => openPanel({ kind: 'search', ...query, noteId }, anchor) } : undefined;
    }),
    'selection.define': withSelected(({ text, anchor }) => {
      const word = headwordIn(lookupText(text).text);
      return word ? { run: () => openPanel({ kind: 'definition', word }, anchor) } : undefined;
    }),
    'edit.copy': withSelected(() => ({
      run: () => {
        source.focus();
        return call('clipboard.perform', { operation: 'copy' });
      },
    })),
  };
}

/** Gives a view the selection bar and every action on selected text. Returns a function that takes them away. */
export function makeSelectable(source: SelectionSource): () => void {
  selectionSources.set(source.element, source);
  return addResponders(source.element, selectionResponder(source));
}
