import { hasCode } from '../../../shared/errors';
import type { NoteSummary } from '../../../shared/notes/types';
import { type Address, addressAt } from '../../../shared/selection/address';
import type { Detected } from '../../../shared/selection/detectors';
import { headwordIn, lookupText, type LookupText } from '../../../shared/selection/lookup-text';
import { openability, schemeOf } from '../../../shared/web/openable';
import { chainChanged } from '../../base/actions/responders';
import type { Selected } from '../../base/actions/selection-source';
import { call } from '../../base/host/host';
import { detectors, loadDetectors } from './load-detectors';

/** What Gloss makes of a selection. */
export interface Insights extends Detected {
  lookup: LookupText;
  headword?: string;
  address?: Pick<Address, 'kind' | 'url'>;
  /** Another note, whose title the selection is. */
  note?: NoteSummary;
}

const known = new WeakMap<Selected, Insights>();

function addressOf({ text, before, after, href }: Selected): Insights['address'] {
  if (href === undefined) return addressAt(text, before, after);
  return openability(href) === 'never'
    ? undefined
    : { kind: schemeOf(href) === 'mailto' ? 'email' : 'link', url: href };
}

function detected({ text, chip }: Selected): Detected | undefined {
  if (chip) return chip.kind === 'date' ? { date: { start: chip.target, text } } : {};
  return detectors?.detect(text, new Date(), navigator.language);
}

async function findTitled({ noteId }: Selected, text: string): Promise<NoteSummary | undefined> {
  try {
    return (await call('notes.titled', { text, exact: true, exceptNoteId: noteId, limit: 1 }))[0];
  } catch (error) {
    // A lost host is reported by the list of notes, so it is not reported here too.
    if (hasCode(error, 'disconnected')) return undefined;
    throw error;
  }
}

/** Worked out once for each selection. What takes time is added as it arrives, and the chain is asked again. */
export function insightsOf(selected: Selected): Insights {
  const cached = known.get(selected);
  if (cached) return cached;
  const lookup = lookupText(selected.text);
  const address = addressOf(selected);
  // The words of a link, or one word within an address, still have a meaning.
  const isAddress = address !== undefined && selected.href === undefined && /[.@/]/.test(lookup.text);
  const insights: Insights = { lookup, address, headword: isAddress ? undefined : headwordIn(lookup.text) };
  known.set(selected, insights);

  const learn = (more: Partial<Insights> | undefined) => {
    Object.assign(insights, more);
    chainChanged();
  };
  const detect = () => (isAddress && !/doi\.org\//.test(address.url) ? {} : detected(selected));
  if (detectors) Object.assign(insights, detect());
  else void loadDetectors().then(() => learn(detect()));
  if (lookup.text && !lookup.wasCut)
    void findTitled(selected, lookup.text).then((note) => note && learn({ note }));
  return insights;
}
