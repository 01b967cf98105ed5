import { Pin } from 'lucide';
import { type CSSProperties, memo } from 'react';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { Marked } from '../../base/controls/Marked';
import { shortDate } from '../../base/controls/dates';
import type { Row } from '../../notes/list/listing';
import { FoundIn } from '../results/FoundIn';

export const rowElementId = (noteId: string) => `row-${noteId}`;

interface Props {
  row: Row;
  index: number;
  total: number;
  isSelected: boolean;
  hasCursor: boolean;
  showsCreation: boolean;
}

export const NoteRow = memo(function NoteRow({
  row,
  index,
  total,
  isSelected,
  hasCursor,
  showsCreation,
}: Props) {
  const match = 'match' in row ? row.match : undefined;
  return (
    <div
      id={rowElementId(row.id)}
      className="note-row"
      role="option"
      aria-selected={isSelected}
      aria-posinset={index + 1}
      aria-setsize={total}
      data-index={index}
      data-cursor={hasCursor || undefined}
      style={{ '--index': index } as CSSProperties}
    >
      <strong className="one-line" dir="auto">
        {match ? <Marked {...match.title} /> : row.title || messages.library.untitled}
      </strong>
      <span className="two-lines" dir="auto">
        {match?.snippet.text ? <Marked {...match.snippet} /> : row.preview || messages.library.noPreview}
      </span>
      <small>
        {row.pinned && <Icon shape={Pin} label={messages.library.pinned} />}
        {shortDate(showsCreation ? row.createdAt : row.editedAt)}
        {match?.attachment && <FoundIn name={match.attachment.name} />}
      </small>
    </div>
  );
});
