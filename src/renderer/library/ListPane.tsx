import './library.css';
import { Search } from 'lucide';
import { messages } from '../../shared/messages';
import { ActionButton } from '../actions/ActionButton';
import { Failure, Placeholder } from '../feedback/Placeholder';
import { IndexingNotice, SpellingNotice } from '../search/notices';
import { SearchField } from '../search/SearchField';
import { loadListing, useListing } from './listing';
import { NoteList } from './NoteList';
import { scopeIcons, scopeTitle } from './scopes';
import { searchFor, useLibrary } from './store';

const text = messages.library;

export function ListPane() {
  const { listing, error } = useListing();
  const isSearch = Boolean(listing?.query.trim());
  const title =
    listing && (isSearch && listing.scope.kind !== 'trash' ? text.scopes.all : scopeTitle(listing.scope));
  return (
    <section className="list-pane" aria-label={text.listPane}>
      <div className="pane-header">
        <ActionButton id="view.sidebar" className="sidebar-toggle" />
        <div className="list-title">
          <h2 className="one-line">{title}</h2>
          <small role="status">
            {listing && (isSearch ? text.resultCount : text.noteCount)(listing.total)}
          </small>
        </div>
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
    </section>
  );
}
