export const CALL_CHANNEL = 'gloss:call';
export const EVENT_CHANNEL = 'gloss:event';
/** Only the preload script sends on this, with the paths of files that the user dropped. */
export const DROP_CHANNEL = 'gloss:drop';
