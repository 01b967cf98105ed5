export const paperNames = ['long', 'a4', 'letter'] as const;
export type PaperName = (typeof paperNames)[number];

export const MAX_PDF_NOTES = 500;
/** In inches, like every length here. Acrobat opens no taller page. */
export const TALLEST_PAGE = 200;
export const PAGE_MARGIN = 0.8;

const a4 = { width: 8.27, height: 11.69 };
const sheets = { long: a4, a4, letter: { width: 8.5, height: 11 } };

export const textWidth = (paper: PaperName) => sheets[paper].width - 2 * PAGE_MARGIN;

/** The size of a note's pages. A long page fits the text, which is shared evenly once it needs more than one. */
export function pageLayout(paper: PaperName, textHeight: number) {
  const { width, height } = sheets[paper];
  if (paper !== 'long') return { width, height, count: undefined };
  const count = Math.max(1, Math.ceil(textHeight / (TALLEST_PAGE - 2 * PAGE_MARGIN)));
  return { width, height: textHeight / count + 2 * PAGE_MARGIN, count };
}

export function usualPaper(locale: string): PaperName {
  return /-(?:US|CA|MX|PH|CL|CO|VE)\b/.test(locale) ? 'letter' : 'a4';
}
