import type { ActionId } from '../../actions/catalogue';
import type { NativeRole } from '../../menu/model';

export const actions: Record<ActionId, string> = {
  'selection.openUrl': 'Open URL',
  'selection.search': 'Search',
  'selection.define': 'Define',
  'selection.makeChip': 'Make Chip',
  'selection.focusBar': 'Go to Selection Actions',

  'edit.undo': 'Undo',
  'edit.redo': 'Redo',
  'edit.cut': 'Cut',
  'edit.copy': 'Copy',
  'edit.paste': 'Paste',
  'edit.selectAll': 'Select All',

  'format.bold': 'Bold',
  'format.italic': 'Italic',
  'format.strike': 'Strikethrough',
  'format.highlight': 'Highlight',
  'format.code': 'Code',
  'format.heading1': 'Title',
  'format.heading2': 'Heading',
  'format.heading3': 'Subheading',
  'format.bulletList': 'Bulleted List',
  'format.numberedList': 'Numbered List',
  'format.quote': 'Quote',
  'format.codeBlock': 'Code Block',

  'note.new': 'New Note',
  'note.pin': 'Pin',
  'note.delete': 'Delete',
  'note.restore': 'Restore',

  'chip.open': 'Show Notes with This Tag',
  'link.open': 'Open Link',

  'library.search': 'Search Notes',
  'view.sidebar': 'Sidebar',
  'view.list': 'Back to Notes',

  'app.show': 'Open Gloss',
  'app.about': 'About Gloss',
  'app.quit': 'Quit Gloss',
};

const roles: Record<NativeRole, string> = {
  services: 'Services',
  hide: 'Hide Gloss',
  hideOthers: 'Hide Others',
  unhide: 'Show All',
  close: 'Close Window',
  minimize: 'Minimize',
  zoom: 'Zoom',
  front: 'Bring All to Front',
  togglefullscreen: 'Full Screen',
};

export const menus = {
  file: 'File',
  edit: 'Edit',
  selection: 'Selection',
  format: 'Format',
  view: 'View',
  window: 'Window',
  help: 'Help',
  roles,
};

export const keys: Record<string, string> = { Mod: 'Ctrl', Alt: 'Alt', Shift: 'Shift' };
