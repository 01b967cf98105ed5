import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { listenForShortcuts } from './actions/shortcuts';
import { showError } from './feedback/toasts';
import { guardOpenMenus } from './menus/context-menu';
import { listenForTextMenus } from './selection/text-menu';
import { trackSelection } from './selection/tracker';
import { App } from './window/App';
import { startWindow } from './window/start';
// Last, since it overrules the rest.
import './styles/print.css';

window.addEventListener('error', (event) => showError(event.error ?? event.message));
window.addEventListener('unhandledrejection', (event) => showError(event.reason));

listenForShortcuts();
trackSelection();
guardOpenMenus();
listenForTextMenus();
startWindow();
createRoot(document.getElementById('app') as HTMLElement).render(<App />);
