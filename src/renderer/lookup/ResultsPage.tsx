import { Search } from 'lucide';
import { useCallback, useState } from 'react';
import { Button } from 'react-aria-components';
import { messages } from '../../shared/messages';
import type { SearchHit } from '../../shared/notes';
import { literalQuery } from '../../shared/query/parse';
import { Marked } from '../controls/Marked';
import { useLoaded } from '../controls/use-loaded';
import { openNote } from '../editor/open-note';
import { Failure, Loading, Placeholder } from '../feedback/Placeholder';
import { call } from '../host/host';
import { closePanel } from './panel-store';
import { PanelHeader, type PanelFrame } from './PanelHeader';

const PAGE_SIZE = 20;

interface Props {
  text: string;
  wasCut: boolean;
  noteId?: string;
  frame: PanelFrame;
}

export function ResultsPage({ text, wasCut, noteId, frame }: Props) {
  const [limit, setLimit] = useState(PAGE_SIZE);
  const { value, error, isLoading, retry } = useLoaded(
    useCallback(
      () => call('notes.search', { query: text, literal: true, exceptNoteId: noteId, limit }),
      [text, noteId, limit],
    ),
  );
  const open = ({ id }: SearchHit) => {
    closePanel();
    openNote(id, { focus: true, matches: literalQuery(text) });
  };
  return (
    <>
      <PanelHeader icon={Search} frame={frame}>
        <h2 className="one-line">{wasCut ? `${text}…` : text}</h2>
        <span className="count" role="status">
          {value && value.total > 0 && messages.results.count(value.total)}
        </span>
      </PanelHeader>
      <div className="panel-body" data-scroller>
        {isLoading && !value && <Loading />}
        {error && <Failure title={messages.results.failed} reason={error} onRetry={retry} />}
        {value?.total === 0 && <Placeholder icon={Search} {...messages.results.empty} />}
        {value?.items.map((hit) => (
          <Button key={hit.id} className="result" onPress={() => open(hit)}>
            <strong className="one-line">
              <Marked {...hit.match.title} />
            </strong>
            <span className="two-lines">
              <Marked {...hit.match.snippet} />
            </span>
          </Button>
        ))}
        {value && value.total > value.items.length && (
          <Button className="button more" preventFocusOnPress onPress={() => setLimit(limit + PAGE_SIZE)}>
            {messages.common.showMore}
          </Button>
        )}
      </div>
    </>
  );
}
