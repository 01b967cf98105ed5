import { Table } from 'lucide';
import { messages } from '../messages';
import { group, menu, section, submenu } from './elements';
import type { MenuElement } from './model';

export function tableActions(): MenuElement[] {
  return menu(section(group('tableInsert')), section(group('tableAlign')), section(group('tableDelete')));
}

export const tableMenu = () => submenu({ title: messages.menus.table, icon: Table }, tableActions());
