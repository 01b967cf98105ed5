const signs = [
  /^ {0,3}(?:#{1,6} \S|```|~~~|> \S|[-*+] \[[ xX]\] )/m,
  /^ *(?:[-*+]|\d{1,3}[.)]) \S.*\n+ *(?:[-*+]|\d{1,3}[.)]) \S/m,
  /^ *\|? *:?-{3,}:? *\|/m,
  /\*\*\S[^*\n]{0,200}\*\*|~~\S[^~\n]{0,200}~~|`[^`\n]{1,200}`|\[[^[\]\n]{1,200}\]\([^\s)]{1,2000}\)|\[\[[^[\]\n]{1,200}\]\]/,
];

/** Whether pasted text was written as Markdown. A stray asterisk or dash is not enough. */
export function looksLikeMarkdown(text: string): boolean {
  const opening = text.slice(0, 20_000);
  return signs.some((sign) => sign.test(opening));
}
