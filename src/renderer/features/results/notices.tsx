import { Button, ProgressBar } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import type { SearchResults } from '../../../shared/notes/types';
import { splitQuery } from '../../../shared/query/tokens';
import { useIndexing } from '../../notes/list/indexing';

const text = messages.search;

export function IndexingNotice() {
  const { progress } = useIndexing();
  if (!progress) return null;
  return (
    <ProgressBar
      className="search-notice"
      aria-label={text.indexing(progress)}
      value={progress.done}
      maxValue={progress.total}
    >
      <p>{text.indexing(progress)}</p>
      <div className="progress-track">
        <div style={{ width: `${(100 * progress.done) / progress.total}%` }} />
      </div>
      <p>{text.incomplete}</p>
    </ProgressBar>
  );
}

interface Props extends Pick<SearchResults, 'correctedQuery' | 'suggestedQuery'> {
  query: string;
  onInsist: () => void;
  onAccept: (query: string) => void;
}

const wordsOf = (query: string) => <bdi>{splitQuery(query).text.trim()}</bdi>;

/** Names the near spelling that was searched for, or that would find more. */
export function SpellingNotice({ query, correctedQuery, suggestedQuery, onInsist, onAccept }: Props) {
  const link = (label: string, words: string, onPress: () => void) => (
    <p>
      <Button className="text-button" preventFocusOnPress onPress={onPress}>
        {label} <strong>{wordsOf(words)}</strong>
      </Button>
    </p>
  );
  return (
    <div className="search-notice" role="status">
      {correctedQuery && (
        <p>
          {text.showingResultsFor} <strong>{wordsOf(correctedQuery)}</strong>
        </p>
      )}
      {correctedQuery && link(text.searchInsteadFor, query, onInsist)}
      {suggestedQuery && link(text.didYouMean, suggestedQuery, () => onAccept(suggestedQuery))}
    </div>
  );
}
