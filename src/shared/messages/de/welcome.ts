import type { Translation } from '../en';

export const welcome: Translation['welcome'] = `# Willkommen bei Gloss

Wählen Sie Text aus, mit der Maus, der Tastatur oder durch langes Drücken, und die passenden Aktionen erscheinen. Probieren Sie jede in dieser Notiz aus.

## Vier Dinge zum Ausprobieren

- **Definieren.** Wählen Sie *serendipity* aus, um es offline nachzuschlagen. Das integrierte Wörterbuch ist englisch und kennt auch *geese* und *ice cream*.
- **URL öffnen.** Wählen Sie de.wikipedia.org/wiki/Marginalie aus, um die Seite im Browser zu öffnen.
- **Als Chip.** Wählen Sie *Leseliste* aus, um daraus ein Tag wie #willkommen zu machen. Tippen Sie auf einen Chip, um die Notizen aufzulisten, die ihn enthalten.
- **Suchen.** Schreiben Sie eine neue Notiz über einen *Graureiher*. Wählen Sie dann das Wort hier aus, und die Notiz erscheint daneben.

Gloss erkennt auch Datumsangaben, Rechnungen, Einheiten und Telefonnummern. Wählen Sie *morgen um 15 Uhr*, *18 × 12* oder *72°F* aus. Geben Sie \`/\` für eine Liste, eine Tabelle oder ein Bild ein und \`#\`, \`[[\` oder \`@\` für ein Tag, einen Link zu einer Notiz oder ein Datum.

## Gut zu wissen

Speichern müssen Sie nie. Jedes Wort wird schon beim Tippen gespeichert, auf diesem Gerät und nirgendwo sonst.

Die erste Zeile einer Notiz ist ihr Titel. Beginnen Sie eine Zeile mit \`#\`, \`-\` oder \`>\` und einem Leerzeichen für eine Überschrift, eine Liste oder ein Zitat.
`;
