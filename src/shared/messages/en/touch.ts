export const touch = {
  editBar: 'Editing',
  formatBar: 'Formatting bar',
  /** What a gesture did, and what it says when there was nothing to do. */
  done: {
    'edit.undo': 'Undo',
    'edit.redo': 'Redo',
    'edit.cut': 'Cut',
    'edit.copy': 'Copy',
    'edit.paste': 'Paste',
  },
  notDone: {
    'edit.undo': 'Nothing to undo',
    'edit.redo': 'Nothing to redo',
    'edit.cut': 'Select some text to cut',
    'edit.copy': 'Select some text to copy',
    'edit.paste': 'Tap where to paste first',
  },
  hideKeyboard: 'Hide Keyboard',
  unpin: 'Unpin',
  pinned: (title: string) => `Pinned “${title}”.`,
  unpinned: (title: string) => `Unpinned “${title}”.`,
  restored: (title: string) => `Restored “${title}”.`,
  heading: 'Touch',
  gestures: 'Three-finger editing gestures',
  gesturesHint: 'Pinch to copy, spread to paste, swipe to undo or redo, and tap for their buttons.',
  systemHint:
    'Windows keeps three-finger gestures for itself until they are turned off in its touch settings.',
  systemSettings: 'Open Touch Settings',
};

export const sheets = {
  expand: 'Expand',
  collapse: 'Collapse',
  unsaved: 'Save what you have entered?',
  discard: 'Discard',
  keepEditing: 'Keep Editing',
};
