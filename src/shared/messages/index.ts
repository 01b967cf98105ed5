import { actions, keys, menus } from './en/actions';
import { cli, launcher } from './en/cli';
import { host, notebook, transfer } from './en/host';
import { welcome } from './en/welcome';
import { about, common, definition, editor, library, links, results, saving, selection } from './en/window';

/** Every string that a user reads. */
export const messages = {
  appName: 'Gloss',
  about,
  actions,
  cli,
  common,
  definition,
  editor,
  host,
  keys,
  launcher,
  library,
  links,
  menus,
  notebook,
  results,
  saving,
  selection,
  transfer,
  welcome,
};
