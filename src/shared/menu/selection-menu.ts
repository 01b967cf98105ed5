import { group, menu, section } from './elements';
import type { MenuItem } from './model';

export function selectionMenu(): MenuItem[] {
  return menu(section(group('selection')), section(group('clipboard')));
}
