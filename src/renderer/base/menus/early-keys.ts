// A note takes keys a moment before the responders have loaded. A shortcut that is pressed meanwhile waits for them.
// What is typed after it waits too, since the shortcut may move the focus or select something.
import { editCommand } from '../host/edit-command';
import { commandFor } from './shortcuts';

const cannotWait = ['pointerdown', 'paste', 'drop', 'compositionstart'];
/** Keys, and text that came without a key. */
const held: (KeyboardEvent | string)[] = [];

function isTyping(event: KeyboardEvent): boolean {
  const isChord = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isChord && /^(?:.|Enter|Backspace)$/u.test(event.key);
}

let isEditing = false;

/** WebKit reports these edits with `beforeinput`, and they must not be held a second time. */
function edit(...command: Parameters<typeof editCommand>): void {
  isEditing = true;
  editCommand(...command);
  isEditing = false;
}

/** Listeners hear a made-up key, but the browser does not type it. */
function replay(event: KeyboardEvent | string): void {
  if (typeof event === 'string') return edit('insertText', event);
  const isUnhandled = document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event));
  if (!isUnhandled || !isTyping(event)) return;
  if (event.key === 'Backspace') edit('delete');
  else if (event.key !== 'Enter') edit('insertText', event.key);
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

/** An on-screen keyboard or an emoji picker can insert text with no key event. */
function holdText(event: InputEvent): void {
  if (held.length === 0 || isEditing) return;
  if (event.inputType !== 'insertText' || !event.data) return replayAtOnce();
  held.push(event.data);
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function holdEarlyKeys(): void {
  window.addEventListener('beforeinput', holdText, true);
  window.addEventListener('keydown', hold, true);
  for (const type of cannotWait) window.addEventListener(type, replayAtOnce, true);
}

export async function replayEarlyKeys(): Promise<void> {
  for (let event = held.shift(); event; event = held.shift()) {
    replay(event);
    // Lets the key's effect be drawn. Keys that are pressed meanwhile join the end of the queue.
    await new Promise((resolve) => setTimeout(resolve));
  }
  window.removeEventListener('beforeinput', holdText, true);
  window.removeEventListener('keydown', hold, true);
  for (const type of cannotWait) window.removeEventListener(type, replayAtOnce, true);
}
