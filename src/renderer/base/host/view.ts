import { views, type View } from '../../../shared/api/desktop';

const named = new URLSearchParams(location.search).get('view');

/** What this window is for. */
export const windowView: View = views.find((view) => view === named) ?? 'library';
export const isLibrary = windowView === 'library';

/** It is called up for one small job, and hands any other note on to the library. */
export const isPassing = windowView === 'quick' || windowView === 'lookup';

/** Quick Note is kept loaded behind the scenes, where a page that has never been shown does not count as hidden. */
export const isPutAway = () => windowView === 'paper' || (windowView === 'quick' && !document.hasFocus());
