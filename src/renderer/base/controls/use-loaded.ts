import { useCallback, useEffect, useState } from 'react';
import { messageOf } from '../../../shared/errors';

export interface Loaded<Value> {
  /** The latest value to arrive, which stays while a newer one loads. */
  value?: Value;
  error?: string;
  isLoading: boolean;
  retry: () => void;
}

/** Runs `load` whenever it changes. An earlier run is aborted, and its reply dropped. */
export function useLoaded<Value>(load: (signal: AbortSignal) => Promise<Value>): Loaded<Value> {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ load: unknown; attempt: number; value?: Value; error?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    const settle = (result: { value?: Value; error?: string }) => {
      if (!controller.signal.aborted) setOutcome({ load, attempt, ...result });
    };
    load(controller.signal).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [load, attempt]);
  const isLoading = outcome?.load !== load || outcome.attempt !== attempt;
  const error = isLoading ? undefined : outcome.error;
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  return { value: outcome?.value, error, isLoading, retry };
}
