import { isHistoryTransaction } from 'prosemirror-history';
import { Plugin, type EditorState, type Transaction } from 'prosemirror-state';
import { placeLink } from '../../../shared/document/commands/insert';
import { linkAround } from '../../../shared/document/commands/text';
import { markTypes } from '../../../shared/document/schema';
import { addressAt, MAX_ADDRESS_LENGTH } from '../../../shared/selection/address';
import { openability } from '../../../shared/web/openable';
import { isWebAddress } from '../../../shared/web/template';

/** Where something that was typed as an address leads, if anywhere that Gloss opens. */
export const addressFor = (typed: string) =>
  [typed, addressAt(typed, '', '')?.url].find((url) => url && openability(url) !== 'never');

const readsAs = (href: string, text: string) => href === text || href === `https://${text}`;

/** Links the web address that ends at the caret, if there is one. A link that it began as grows with it. */
export function linkTypedAddress({ selection: { $from, empty }, doc, tr }: EditorState): Transaction | null {
  const { parent, parentOffset, pos } = $from;
  if (!empty || !parent.isTextblock || parent.type.spec.code) return null;
  const line = parent.textBetween(Math.max(0, parentOffset - MAX_ADDRESS_LENGTH), parentOffset, '', '\n');
  const typed = /(?:https?:\/\/|(?<![\w@./-])www\.)\S+$/.exec(line)?.[0];
  const href = typed && addressAt(typed, '', '')?.url;
  const words = href && [href, href.replace('https://', '')].find((text) => typed.startsWith(text));
  if (!words) return null;
  const from = pos - typed.length;
  const begun = linkAround(doc.resolve(from + 1));
  const isTaken = begun
    ? begun.href === href || !readsAs(begun.href, doc.textBetween(begun.from, begun.to))
    : doc.rangeHasMark(from, pos, markTypes.link);
  if (isTaken || doc.rangeHasMark(from, pos, markTypes.code)) return null;
  return placeLink(tr, { from, to: from + words.length }, href);
}

/** A link that reads as its own address must not go on leading to the old one when that is corrected. */
export const addressFollowsText = new Plugin({
  appendTransaction(transactions, before, { doc, tr }) {
    const [edit] = transactions;
    if (!edit?.docChanged || isHistoryTransaction(edit) || edit.getMeta('rebased') !== undefined) return null;
    const link = linkAround(before.selection.$from);
    if (!link || !readsAs(link.href, before.doc.textBetween(link.from, link.to))) return null;
    const start = transactions.reduce((position, { mapping }) => mapping.map(position), link.from);
    const edited = linkAround(doc.resolve(start));
    if (edited?.href !== link.href) return null;
    const text = doc.textBetween(edited.from, edited.to);
    const href = addressFor(text);
    return href && href !== link.href && isWebAddress(href) && readsAs(href, text)
      ? placeLink(tr, edited, href)
      : null;
  },
});
