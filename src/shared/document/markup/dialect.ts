/** How the app that wrote some Markdown departs from the standard. */
export interface Dialect {
  /** In strict Markdown, a line that does not end in two spaces runs on into the next. */
  keepsLines?: boolean;
  /** Bear's `#two words#`. */
  closesTags?: boolean;
  /** Bear's `<!-- {"width":300} -->` after a picture or a link, which says how to show it. */
  annotatesFiles?: boolean;
  /** Whether a link with this text stands for an attached file. */
  isAttachment?: (href: string, text: string) => boolean;
}
