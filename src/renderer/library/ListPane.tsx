import { ListFilter, Search } from 'lucide';
import { listMenu } from '../../shared/menu/library-menus';
import { messages } from '../../shared/messages';
import { ActionButton } from '../actions/ActionButton';
import { addResponders } from '../actions/responders';
import { mountRef } from '../controls/mount';
import { Failure, Placeholder } from '../feedback/Placeholder';
import { MenuButton } from '../menus/MenuButton';
import { SearchField } from '../search/SearchField';
import { IndexingNotice, SpellingNotice } from '../search/notices';
import { paneWidthResponder } from '../window/PaneDivider';
import { BulkBar } from './BulkBar';
import { NoteList } from './NoteList';
import { useChosen } from './chosen';
import './library.css';
import { loadListing, searchScope, useListing } from './listing';
import { scopeIcons, scopeTitle } from './scopes';
import { searchFor, useLibrary } from './store';

const text = messages.library;
const paneRef = mountRef((pane) => addResponders(pane, paneWidthResponder('list')));

export function ListPane() {
  const { listing, error } = useListing();
  const chosenCount = useChosen((state) => state.ids?.size);
  const isSearch = Boolean(listing?.query.trim());
  const title = listing && scopeTitle(isSearch ? searchScope(listing.scope) : listing.scope);
  return (
    <section ref={paneRef} className="list-pane" aria-label={text.listPane}>
      <div className="pane-header">
        <ActionButton id="view.sidebar" className="sidebar-toggle" />
        <div className="list-title">
          <h2 className="one-line">{title}</h2>
          <small role="status">
            {chosenCount === undefined
              ? listing && (isSearch ? text.resultCount : text.noteCount)(listing.total)
              : text.chosenCount(chosenCount)}
          </small>
        </div>
        <MenuButton icon={ListFilter} label={messages.menus.list} build={() => listMenu(listing?.scope)} />
        <ActionButton id="note.new" />
      </div>
      <SearchField />
      <IndexingNotice />
      {listing && (
        <SpellingNotice
          {...listing}
          onInsist={() => useLibrary.setState({ exact: true })}
          onAccept={searchFor}
        />
      )}
      <div className="list-body">
        {error && !listing?.total && (
          <Failure title={text.loadFailed} reason={error} onRetry={() => void loadListing()} />
        )}
        {error && Boolean(listing?.total) && (
          <p className="list-error" role="alert">
            {error}
          </p>
        )}
        {listing && <NoteList listing={listing} />}
        {!error && listing?.total === 0 && (
          <Placeholder
            icon={isSearch ? Search : scopeIcons[listing.scope.kind]}
            {...text.empty[isSearch ? 'search' : listing.scope.kind]}
          />
        )}
      </div>
      <BulkBar />
    </section>
  );
}
