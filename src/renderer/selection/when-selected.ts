import type { Handler, Offer } from '../../shared/actions/chain';
import { insightsOf, type Insights } from './insights';
import type { Selected, SelectionSource } from './source';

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
