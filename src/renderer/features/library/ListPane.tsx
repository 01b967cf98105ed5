import { ListFilter, Search } from 'lucide';
import type { ReactNode } from 'react';
import { listMenu } from '../../../shared/menu/library-menus';
import { messages } from '../../../shared/messages';
import { addResponders } from '../../base/actions/responders';
import { ActionButton } from '../../base/controls/ActionButton';
import { Failure, Placeholder } from '../../base/controls/Placeholder';
import { mountRef } from '../../base/controls/mount';
import { paneWidthResponder } from '../../base/layout/pane-widths';
import { MenuButton } from '../../base/menus/MenuButton';
import { useChosen } from '../../notes/list/chosen';
import { searchFor, useLibrary } from '../../notes/list/library';
import { loadListing, searchScope, useListing } from '../../notes/list/listing';
import { scopeIcons, scopeTitle } from '../../notes/list/scopes';
import { IndexingNotice, SpellingNotice } from '../results/notices';
import { BulkBar } from './BulkBar';
import { NoteList } from './NoteList';

const text = messages.library;
const paneRef = mountRef((pane) => addResponders(pane, paneWidthResponder('list')));

export function ListPane({ searchField }: { searchField: ReactNode }) {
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
      {searchField}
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
