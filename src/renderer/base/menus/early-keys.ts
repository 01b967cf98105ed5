// A note takes keys a moment before the responders have loaded. A shortcut that is pressed meanwhile waits for them.
// What is typed after it waits too, since the shortcut may move the focus or select something.
import { editCommand } from '../host/edit-command';
import { commandFor } from './shortcuts';

const cannotWait = ['pointerdown', 'paste', 'drop', 'compositionstart'];
const held: KeyboardEvent[] = [];

function isTyping(event: KeyboardEvent): boolean {
  const isChord = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isChord && /^(?:.|Enter|Backspace)$/u.test(event.key);
}

/** Listeners hear a made-up key, but the browser does not type it. */
function replay(event: KeyboardEvent): void {
  const isUnhandled = document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event));
  if (!isUnhandled || !isTyping(event)) return;
  if (event.key === 'Backspace') editCommand('delete');
  else if (event.key !== 'Enter') editCommand('insertText', event.key);
}

/** Input that cannot wait must not overtake the held keys, so they go first. A shortcut with no responder yet is dropped. */
function replayAtOnce(): void {
  for (const event of held.splice(0)) replay(event);
}

function hold(event: KeyboardEvent): void {
  if (
    !event.isTrusted ||
    event.isComposing ||
    /^(?:Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(event.key)
  )
    return;
  const canWait = commandFor(event) ?? (event.key === 'Escape' || (held.length > 0 && isTyping(event)));
  if (!canWait) return replayAtOnce();
  held.push(event);
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function holdEarlyKeys(): void {
  window.addEventListener('keydown', hold, true);
  for (const type of cannotWait) window.addEventListener(type, replayAtOnce, true);
}

export async function replayEarlyKeys(): Promise<void> {
  for (let event = held.shift(); event; event = held.shift()) {
    replay(event);
    // Lets the key's effect be drawn. Keys that are pressed meanwhile join the end of the queue.
    await new Promise((resolve) => setTimeout(resolve));
  }
  window.removeEventListener('keydown', hold, true);
  for (const type of cannotWait) window.removeEventListener(type, replayAtOnce, true);
}
