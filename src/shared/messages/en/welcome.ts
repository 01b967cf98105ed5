/** The first note of a new notebook, in Markdown. */
export const welcome: string = `# Welcome to Gloss

Select any text, with the mouse, the keyboard or a long press, and the right actions appear. Try each one on this note.

## Four things to try

- **Define.** Select *serendipity* to look it up, offline. It knows *geese* and *ice cream* too.
- **Open URL.** Select wikipedia.org/wiki/Marginalia to open it in your browser.
- **Make Chip.** Select *reading list* to turn it into a tag, like #welcome here. Tap a chip to list the notes that have it.
- **Search.** Write a new note about a *blue heron*. Then select those words here, and that note appears beside them.

Gloss also knows dates, sums, units and phone numbers. Select *next Friday at 3pm*, *18 × 12* or *72°F*. Type \`/\` for a list, table or picture, and \`#\`, \`[[\` or \`@\` for a tag, a link to a note or a date.

## Good to know

There is no Save. Every word is stored as you type it, on this device and nowhere else.

The first line of a note is its title. Start a line with \`#\`, \`-\` or \`>\` and a space for a heading, a list or a quote.
`;
