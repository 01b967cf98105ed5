import './search.css';
import { Search, X } from 'lucide';
import { messages } from '../../shared/messages';
import { Icon } from '../controls/Icon';
import { IconButton } from '../controls/IconButton';
import { mountRef } from '../controls/mount';
import { useLibrary } from '../library/store';
import { mountQueryView } from './query-view';

const queryViewRef = mountRef(mountQueryView);

export function SearchField() {
  const isEmpty = useLibrary((state) => state.query === '');
  return (
    <div className="search-field" role="search">
      <Icon shape={Search} />
      <div ref={queryViewRef} />
      {isEmpty ? (
        <span aria-hidden>{messages.library.searchPlaceholder}</span>
      ) : (
        <IconButton
          icon={X}
          label={messages.library.clearSearch}
          onPress={() => useLibrary.setState({ query: '' })}
        />
      )}
    </div>
  );
}
