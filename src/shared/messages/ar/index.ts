import type { Translation } from '../en';
import * as actions from './actions';
import * as desktop from './desktop';
import * as host from './host';
import * as importing from './importing';
import * as keeping from './keeping';
import * as lookup from './lookup';
import * as search from './search';
import * as selection from './selection';
import * as settings from './settings';
import * as touch from './touch';
import * as transfer from './transfer';
import * as welcome from './welcome';
import * as views from './window';

export const translation: Translation = {
  ...actions,
  ...desktop,
  ...host,
  ...importing,
  ...keeping,
  ...lookup,
  ...search,
  ...selection,
  ...settings,
  ...touch,
  ...transfer,
  ...views,
  ...welcome,
};
