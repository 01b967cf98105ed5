import * as icons from 'lucide';
import type { IconNode } from 'lucide';
import type { Shortcut } from './shortcut';

/** What an action is. Its title is in `messages.actions`, and what it does is up to the responder chain. */
export interface ActionDefinition {
  icon: IconNode;
  shortcut?: Shortcut;
  /** The browser acts on the shortcut by itself, so Gloss only displays it. */
  nativeShortcut?: true;
  destructive?: true;
  /** It is on or off. A native menu must know that before any responder has said which. */
  checkable?: true;
  /** Menus list whole groups, in this file's order, so a new member needs no menu edited. */
  group?: ActionGroup;
}

export type ActionGroup = 'selection' | 'clipboard' | 'textStyle' | 'blockStyle';

const definitions = {
  'selection.openUrl': { icon: icons.ExternalLink, shortcut: 'Mod+Shift+O', group: 'selection' },
  'selection.search': { icon: icons.Search, shortcut: 'Mod+Shift+E', group: 'selection' },
  'selection.define': { icon: icons.BookOpen, shortcut: 'Mod+Shift+D', group: 'selection' },
  'selection.makeChip': { icon: icons.Hash, shortcut: 'Mod+Shift+K', group: 'selection' },
  'selection.focusBar': { icon: icons.TextCursorInput, shortcut: 'Mod+.' },

  'edit.undo': { icon: icons.Undo2, shortcut: 'Mod+Z' },
  'edit.redo': { icon: icons.Redo2, shortcut: 'Mod+Shift+Z' },
  'edit.cut': { icon: icons.Scissors, shortcut: 'Mod+X', nativeShortcut: true, group: 'clipboard' },
  'edit.copy': { icon: icons.Copy, shortcut: 'Mod+C', nativeShortcut: true, group: 'clipboard' },
  'edit.paste': { icon: icons.ClipboardPaste, shortcut: 'Mod+V', nativeShortcut: true, group: 'clipboard' },
  'edit.selectAll': { icon: icons.TextSelect, shortcut: 'Mod+A' },

  'format.bold': { icon: icons.Bold, shortcut: 'Mod+B', checkable: true, group: 'textStyle' },
  'format.italic': { icon: icons.Italic, shortcut: 'Mod+I', checkable: true, group: 'textStyle' },
  'format.strike': {
    icon: icons.Strikethrough,
    shortcut: 'Mod+Shift+X',
    checkable: true,
    group: 'textStyle',
  },
  'format.highlight': {
    icon: icons.Highlighter,
    shortcut: 'Mod+Shift+H',
    checkable: true,
    group: 'textStyle',
  },
  'format.code': { icon: icons.Code, shortcut: 'Mod+E', checkable: true, group: 'textStyle' },
  'format.heading1': { icon: icons.Heading1, shortcut: 'Mod+1', checkable: true, group: 'blockStyle' },
  'format.heading2': { icon: icons.Heading2, shortcut: 'Mod+2', checkable: true, group: 'blockStyle' },
  'format.heading3': { icon: icons.Heading3, shortcut: 'Mod+3', checkable: true, group: 'blockStyle' },
  'format.bulletList': { icon: icons.List, shortcut: 'Mod+Shift+8', checkable: true, group: 'blockStyle' },
  'format.numberedList': {
    icon: icons.ListOrdered,
    shortcut: 'Mod+Shift+7',
    checkable: true,
    group: 'blockStyle',
  },
  'format.quote': { icon: icons.TextQuote, shortcut: 'Mod+Shift+9', checkable: true, group: 'blockStyle' },
  'format.codeBlock': { icon: icons.SquareCode, checkable: true, group: 'blockStyle' },

  'note.new': { icon: icons.SquarePen, shortcut: 'Mod+N' },
  'note.pin': { icon: icons.Pin, shortcut: 'Mod+Shift+U', checkable: true },
  'note.delete': { icon: icons.Trash2, destructive: true },
  'note.restore': { icon: icons.ArchiveRestore },

  'chip.open': { icon: icons.Hash },
  'link.open': { icon: icons.ExternalLink },

  'library.search': { icon: icons.Search, shortcut: 'Mod+Shift+F' },
  'view.sidebar': { icon: icons.PanelLeft, shortcut: 'Mod+\\', checkable: true },
  'view.list': { icon: icons.ChevronLeft },

  'app.show': { icon: icons.AppWindow },
  'app.about': { icon: icons.Info },
  'app.quit': { icon: icons.Power, shortcut: 'Mod+Q' },
} as const satisfies Record<string, ActionDefinition>;

export type ActionId = keyof typeof definitions;

export const actions: Record<ActionId, ActionDefinition> = definitions;
export const actionIds = Object.keys(definitions) as ActionId[];

export function actionsIn(group: ActionGroup): ActionId[] {
  return actionIds.filter((id) => actions[id].group === group);
}
