import { messages } from '../messages';

/** Modifiers and a key, joined by `+`. `Mod` is Command on macOS and Control elsewhere. `Super` is the Windows key, or on macOS Control. */
export type Shortcut = string;

export type Platform = 'mac' | 'windows' | 'linux';

export interface KeyPress {
  key: string;
  code: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
}

/** Shift, Option and non-Latin layouts change `key`; the key's position then says which one was meant. */
function keyName({ key, code, shiftKey }: KeyPress): string {
  const position = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const isDigitRow = code.startsWith('Digit');
  if (key === ' ') return 'Space';
  if (key.length > 1) return key;
  if (/[a-z]/i.test(key)) return key.toUpperCase();
  const isPlainPunctuation = /[!-~]/.test(key) && !shiftKey && !isDigitRow;
  return isPlainPunctuation ? key : (position ?? key);
}

/** The shortcut that a key press spells, with its modifiers in the catalogue's order. */
export function shortcutOf(press: KeyPress, platform: Platform): Shortcut {
  const isMac = platform === 'mac';
  return [
    (isMac ? press.metaKey : press.ctrlKey) && 'Mod',
    isMac ? press.ctrlKey && 'Ctrl' : press.metaKey && 'Super',
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
    keyName(press),
  ]
    .filter(Boolean)
    .join('+');
}

const macSymbols = { Ctrl: '⌃', Super: '⌃', Alt: '⌥', Shift: '⇧', Mod: '⌘' };

export function formatShortcut(shortcut: Shortcut, platform: Platform): string {
  const parts = shortcut.split(/\+(?!$)/);
  const nameOf = (part: string) =>
    part === 'Super' && platform === 'windows' ? 'Win' : (messages.keys[part] ?? part);
  if (platform !== 'mac') return parts.map(nameOf).join('+');
  const symbols = Object.entries(macSymbols).flatMap(([name, symbol]) =>
    parts.includes(name) ? [symbol] : [],
  );
  return symbols.join('') + (parts.at(-1) ?? '');
}

/** A key alone, or with Shift, is for typing. */
export function isUsableShortcut(shortcut: Shortcut): boolean {
  return /^(?:Mod|Ctrl|Super|Alt)\+|^(?:Shift\+)?F\d+$/.test(shortcut);
}
