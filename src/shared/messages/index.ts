import * as actions from './en/actions';
import * as cli from './en/cli';
import * as desktop from './en/desktop';
import * as host from './en/host';
import * as keeping from './en/keeping';
import * as lookup from './en/lookup';
import * as search from './en/search';
import * as selection from './en/selection';
import * as settings from './en/settings';
import * as transfer from './en/transfer';
import * as welcome from './en/welcome';
import * as views from './en/window';

/** Every string that a user reads. */
export const messages = {
  appName: 'Gloss',
  ...actions,
  ...cli,
  ...desktop,
  ...host,
  ...keeping,
  ...lookup,
  ...search,
  ...selection,
  ...settings,
  ...transfer,
  ...views,
  ...welcome,
};
