// The ranking of docs/search.md, worked out by reading every note. It shares no code with the app, takes no short cut,
// and knows only as much of folding as the generated notes need.

const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
const word = new RegExp(String.raw`${unspaced}|[a-z\d]+|[\n。]`, 'gu');
const spaced = (text) => ` ${text.toLowerCase().match(word)?.join(' ')} `;

function occurrences(text, wanted) {
  let count = 0;
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) count++;
  return count;
}

/** Gives a function from a query to the titles of its ten best notes. */
export function referenceRanking(notes) {
  const read = notes.map((note) => {
    const text = spaced(`${note.title}\n${note.body}`);
    return { ...note, text, heading: spaced(note.title), length: text.match(/[^\s。]+/g).length };
  });
  const averageLength = read.reduce((sum, note) => sum + note.length, 0) / read.length;
  const today = Math.ceil(Date.now() / 86_400_000);

  return (query) => {
    const words = query.split(' ').map((typed, index, all) => {
      const whole = spaced(typed);
      const sought = index === all.length - 1 ? whole.trimEnd() : whole;
      const holders = read.filter((note) => note.text.includes(sought)).length;
      return { whole, sought, rarity: Math.log(1 + (read.length - holders + 0.5) / (holders + 0.5)) };
    });
    const scoreOf = (note) => {
      const kinds = [
        note.title.toLowerCase() === query,
        words.every(({ sought }) => note.heading.includes(sought)),
        words.every(({ whole }) => note.heading.includes(whole)),
        words.length > 1 && note.text.includes(spaced(query)),
        words.every(({ whole }) => note.text.includes(whole)),
      ];
      const relevance = words.reduce((sum, { sought, rarity }) => {
        const count = occurrences(note.text, sought) + (note.heading.includes(sought) ? 4 : 0);
        return sum + (rarity * count) / (count + 1.2 * (0.25 + (0.75 * note.length) / averageLength));
      }, 0);
      const recency = 1 + 0.1 / (1 + (today - note.editedAt / 86_400_000) / 90);
      return kinds.reduce((rank, holds) => 2 * rank + Number(holds), 0) * 1_000 + relevance * recency;
    };
    return read
      .filter((note) => words.every(({ sought }) => note.text.includes(sought)))
      .map((note) => ({ title: note.title, score: scoreOf(note) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, 10)
      .map((note) => note.title);
  };
}
