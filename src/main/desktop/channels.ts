export const CALL_CHANNEL = 'gloss:call';
export const EVENT_CHANNEL = 'gloss:event';
