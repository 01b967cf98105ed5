import { useMemo, useSyncExternalStore } from 'react';
import { onChainChange } from './responders';

/** Plain data that is read from the responder chain, kept current. The component renders only when it differs. */
export function useFromChain<Value>(read: () => Value): Value {
  const json = useSyncExternalStore(onChainChange, () => JSON.stringify([read()]));
  return useMemo(() => (JSON.parse(json) as [Value])[0], [json]);
}
