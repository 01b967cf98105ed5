import { Search } from 'lucide';
import { useCallback, useEffect, useState } from 'react';
import { Button } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { literalQuery, parseQuery } from '../../../shared/query/parse';
import { Failure, Loading, Placeholder } from '../../base/controls/Placeholder';
import { useLoaded } from '../../base/controls/use-loaded';
import { call, onLibraryChange } from '../../base/host/host';
import { showContextMenu } from '../../base/menus/context-menu';
import { closePanel } from '../../base/panel/panel-store';
import { noteResponder } from '../../notes/list/note-actions';
import { takeTurns } from '../../notes/list/turns';
import { openNote } from '../../notes/open/open-note';
import { noteContextMenu } from '../previews/note-context-menu';
import { IndexingNotice, SpellingNotice } from '../results/notices';
import { Result } from './Result';

const PAGE_SIZE = 20;
const nextTurn = takeTurns();

interface Props {
  text: string;
  /** What the user types is a query. What they selected is only words. */
  isTyped: boolean;
  exceptNoteId?: string;
  onRetype: (text: string) => void;
}

export function NoteResults({ text, isTyped, exceptNoteId, onRetype }: Props) {
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [exactFor, setExactFor] = useState<string>();
  const exact = exactFor === text;
  const { value, error, isLoading, retry } = useLoaded(
    useCallback(
      () =>
        call('notes.search', {
          query: text,
          literal: !isTyped,
          exact,
          exceptNoteId,
          limit,
          turn: nextTurn(),
        }),
      [text, isTyped, exact, exceptNoteId, limit],
    ),
  );
  useEffect(() => onLibraryChange(retry), [retry]);
  const open = (noteId: string) => {
    closePanel();
    openNote(noteId, {
      focus: true,
      matches: (isTyped ? parseQuery : literalQuery)(value?.correctedQuery ?? text),
    });
  };
  return (
    <>
      {isLoading && !value && <Loading />}
      {error && <Failure title={messages.results.failed} reason={error} onRetry={retry} />}
      <IndexingNotice />
      <SpellingNotice {...value} query={text} onInsist={() => setExactFor(text)} onAccept={onRetype} />
      {value?.total === 0 && <Placeholder icon={Search} {...messages.results.empty} />}
      <p className="count" role="status">
        {value && value.total > 0 && messages.results.count(value.total)}
      </p>
      <ul className="result-list" aria-busy={isLoading}>
        {value?.items.map((hit) => (
          <Result
            key={hit.id}
            {...hit.match}
            share={{ subject: 'note', responder: noteResponder(() => hit) }}
            onOpen={() => open(hit.id)}
            onMenu={(target) => showContextMenu(noteContextMenu(open), hit, target)}
          />
        ))}
      </ul>
      {value && value.total > value.items.length && (
        <Button className="button more" preventFocusOnPress onPress={() => setLimit(limit + PAGE_SIZE)}>
          {messages.common.showMore}
        </Button>
      )}
    </>
  );
}
