import type { Handler, Offer } from '../../../shared/actions/chain';
import type { Selected, SelectionSource } from '../../base/actions/selection-source';
import { type Insights, insightsOf } from './insights';

type MakeOffer = (
  insights: Insights,
  selected: Selected,
  argument?: string,
) => Offer | false | '' | undefined;

/** Makes handlers that hide their action unless there is a selection, and they have an offer for it. */
export function whenSelected(source: Pick<SelectionSource, 'read'>): (offer: MakeOffer) => Handler {
  return (offer) => (argument) => {
    const selected = source.read();
    return (selected && offer(insightsOf(selected), selected, argument)) || 'hidden';
  };
}
