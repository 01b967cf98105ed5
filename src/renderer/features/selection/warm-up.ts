import { call } from '../../base/host/host';
import { loadDetectors } from './load-detectors';

async function warmUp(): Promise<void> {
  const [{ detect }] = await Promise.all([
    loadDetectors(),
    call('dictionary.define', { text: 'notes' }),
    call('search.refresh', {}),
  ]);
  // Their patterns are compiled on first use.
  for (const sample of ['word', '4 March']) detect(sample, new Date(), navigator.language);
}

/** Readies the detectors, the dictionary and the search index once the window is up, so that the first selection is as quick as the rest. */
export function warmUpSoon(): void {
  // A failure here shows when the user first asks for what failed.
  setTimeout(() => void Promise.allSettled([warmUp()]), 1_000);
}
