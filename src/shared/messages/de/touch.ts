import type { Translation } from '../en';

export const touch: Translation['touch'] = {
  editBar: 'Bearbeiten',
  formatBar: 'Formatierungsleiste',
  done: {
    'edit.undo': 'Rückgängig',
    'edit.redo': 'Wiederholen',
    'edit.cut': 'Ausschneiden',
    'edit.copy': 'Kopieren',
    'edit.paste': 'Einfügen',
  },
  notDone: {
    'edit.undo': 'Nichts rückgängig zu machen',
    'edit.redo': 'Nichts zu wiederholen',
    'edit.cut': 'Text zum Ausschneiden auswählen',
    'edit.copy': 'Text zum Kopieren auswählen',
    'edit.paste': 'Zuerst auf die Einfügestelle tippen',
  },
  hideKeyboard: 'Tastatur ausblenden',
  unpin: 'Lösen',
  pinned: (title) => `„${title}“ wurde angeheftet.`,
  unpinned: (title) => `„${title}“ ist nicht mehr angeheftet.`,
  restored: (title) => `„${title}“ wurde wiederhergestellt.`,
  heading: 'Toucheingabe',
  gestures: 'Drei-Finger-Gesten zum Bearbeiten',
  gesturesHint:
    'Zusammenziehen kopiert, Spreizen fügt ein, Streichen macht rückgängig oder wiederholt, und Tippen zeigt die Tasten dafür.',
  systemHint:
    'Windows beansprucht Drei-Finger-Gesten für sich, bis sie in den Einstellungen zur Toucheingabe ausgeschaltet werden.',
  systemSettings: 'Touch-Einstellungen öffnen',
};

export const sheets: Translation['sheets'] = {
  expand: 'Vergrößern',
  collapse: 'Verkleinern',
  unsaved: 'Eingaben speichern?',
  discard: 'Verwerfen',
  keepEditing: 'Weiter bearbeiten',
};
