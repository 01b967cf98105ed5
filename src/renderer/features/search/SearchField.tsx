import { Search, X } from 'lucide';
import { Button, Toolbar } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { refinements, type TokenSuggestion } from '../../../shared/query/suggestions';
import { writeCondition } from '../../../shared/query/syntax';
import { splitQuery, tokenLabel } from '../../../shared/query/tokens';
import { ActionButton } from '../../base/controls/ActionButton';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { mountRef } from '../../base/controls/mount';
import { searchFor, useLibrary } from '../../notes/list/library';
import { useListing } from '../../notes/list/listing';
import { useOverview } from '../../notes/list/overview';
import { mountQueryView, useQueryView } from './query-view';
import { acceptSuggestion } from './search-completion';
import { iconFor } from './token-view';

const queryViewRef = mountRef(mountQueryView);

function accept(suggestion: TokenSuggestion): void {
  const { view } = useQueryView.getState();
  if (view) acceptSuggestion(view, suggestion);
}

/** One line under the field, and not a list over it, so that the results stay in view and in place. */
function Refinements() {
  // It changes with the results, and not at the key, which would delay them.
  const query = useListing((state) => state.listing?.query ?? '');
  const { text } = splitQuery(query);
  const tags = useOverview((state) => state.overview?.tags) ?? [];
  const suggestions = refinements(text, tags).filter(
    ({ condition }) => !query.includes(`${writeCondition(condition)} `),
  );
  if (!query) return null;
  return (
    <div className="refinements">
      <Toolbar aria-label={messages.search.refinements}>
        {suggestions.map((suggestion, index) => (
          <Button key={index} className="token" preventFocusOnPress onPress={() => accept(suggestion)}>
            <Icon shape={iconFor(suggestion.condition)} />
            <bdi>{tokenLabel(suggestion.condition)}</bdi>
          </Button>
        ))}
      </Toolbar>
      <ActionButton id="search.save" />
    </div>
  );
}

export function SearchField() {
  const isEmpty = useLibrary((state) => state.query === '');
  return (
    <div role="search">
      <div className="search-field">
        <Icon shape={Search} />
        <div ref={queryViewRef} />
        {isEmpty ? (
          <span aria-hidden>{messages.library.searchPlaceholder}</span>
        ) : (
          <IconButton icon={X} label={messages.library.clearSearch} onPress={() => searchFor('')} />
        )}
      </div>
      <Refinements />
    </div>
  );
}
