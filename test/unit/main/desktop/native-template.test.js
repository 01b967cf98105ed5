import { parse } from 'valibot';
import { expect, test } from 'vitest';
import { accelerator, nativeTemplate } from '../../../../src/main/desktop/system/native-template';
import * as make from '../../../../src/shared/menu/elements';
import { menuBar } from '../../../../src/shared/menu/menu-bar';
import { resolveMenu } from '../../../../src/shared/menu/resolve';
import { menuSchema } from '../../../../src/shared/menu/schema';
import { defaultSettings } from '../../../../src/shared/settings/settings';

const { action, controls, divider, menu, native, section, stepper, submenu, text, toggle } = make;
const describeItem = ({ type, label, enabled, checked, submenu: items }) =>
  items
    ? { [label]: items.map(describeItem) }
    : type === 'separator'
      ? '-'
      : `${checked ? '✓' : ''}${enabled === false ? `(${label})` : label}`;

test('every element has a native stand-in, and no separator is doubled or left at an end', () => {
  const items = menu(
    divider,
    section(section(action('note.open', { title: 'Q&A\n\u001b\u2028now' })), false),
    divider,
    controls('Styles', action('format.bold', { state: 'mixed' }), action('format.italic', { state: 'on' })),
    stepper({ title: 'Size', value: '90%' }, 'view.textSmaller', 'view.textLarger'),
    submenu(
      { title: 'More' },
      text('Loading'),
      { ...toggle('view.sidebar'), state: 'on' },
      section(native('close')),
    ),
    section(),
  );
  expect(nativeTemplate(parse(menuSchema, items), { platform: 'linux' }).map(describeItem)).toEqual([
    'Q&&A now',
    '-',
    'Bold (partly)',
    '✓Italic',
    '(Size: 90%)',
    'Larger Text',
    'Smaller Text',
    { More: ['(Loading)', '✓Sidebar', '-', 'Close Window'] },
  ]);
});

test('a menu hides what nobody takes, and the menu bar greys it out', () => {
  const answers = { 'edit.copy': 'enabled', 'edit.cut': 'disabled' };
  const ask = ({ id }) => ({ availability: answers[id] ?? 'hidden' });
  const items = menu(
    action('edit.copy'),
    action('edit.cut'),
    submenu({ title: 'Sub' }, text('Note'), action('edit.paste')),
  );
  const drawn = (options) => nativeTemplate(resolveMenu(items, { ask, ...options }), {}).map(describeItem);
  expect(drawn({ unavailable: 'hide' })).toEqual(['Copy', '(Cut)']);
  expect(drawn({ unavailable: 'hide', onlyEnabled: true })).toEqual(['Copy']);
  expect(drawn({ unavailable: 'disable' })).toEqual(['Copy', '(Cut)', { Sub: ['(Note)', '(Paste)'] }]);
});

test.each([
  ['mac', ['Gloss', 'File', 'Edit', 'Selection', 'Format', 'View', 'Window', 'Help']],
  ['windows', ['&File', '&Edit', '&Selection', 'F&ormat', '&View', '&Window', '&Help']],
])('the menu bar on %s', (platform, labels) => {
  const template = nativeTemplate(parse(menuSchema, menuBar({ platform, settings: defaultSettings })), {
    platform,
  });
  expect(template.map(({ label }) => label)).toEqual(labels);
});

test.each([
  ['Mod+Shift+ArrowUp', 'CommandOrControl+Shift+Up'],
  ['Mod++', 'CommandOrControl+Plus'],
  ['Mod+ö', undefined],
])('%s is the accelerator %s', (shortcut, accelerator) => {
  expect(nativeTemplate([action('note.new', { shortcut })], {})[0].accelerator).toBe(accelerator);
});

test('macOS keeps the clipboard’s keys and its own menus, and Windows says Exit', () => {
  const menus = (platform) =>
    nativeTemplate(menuBar({ platform, settings: defaultSettings }), { platform, isMenuBar: true });
  const roles = (template) =>
    template.flatMap(({ role, submenu = [] }) => [role ?? [], roles(submenu)].flat());
  expect(roles(menus('mac'))).toEqual(
    expect.arrayContaining(['services', 'hide', 'cut', 'copy', 'paste', 'window', 'zoom', 'front', 'help']),
  );
  expect(roles(menus('linux'))).toEqual(['close', 'togglefullscreen', 'minimize']);
  expect(['windows', 'linux'].map((platform) => menus(platform)[0].submenu.at(-1).label)).toEqual([
    'Exit',
    'Quit Gloss',
  ]);
});

test('a key for any app is on Control on macOS, where Super would be Command', () => {
  expect(['mac', 'windows'].map((platform) => accelerator('Super+Alt+N', platform))).toEqual([
    'Control+Alt+N',
    'Super+Alt+N',
  ]);
});
