import { createRoot } from 'react-dom/client';
import { App } from './App';
import { startWindow } from './start';

startWindow();
createRoot(document.getElementById('app') as HTMLElement).render(<App />);
