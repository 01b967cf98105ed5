import { expect, test, vi } from 'vitest';
import { actionIds, actions } from '../../../../src/shared/actions/catalogue';
import { perform, statusOf } from '../../../../src/shared/actions/chain';
import { formatShortcut, shortcutOf } from '../../../../src/shared/actions/shortcut';
import { fc } from '../../../support/unit.js';

test('asking and doing agree, and only the first responder to answer counts', async () => {
  const ids = ['edit.copy', 'note.new', 'selection.define'];
  const answers = fc.dictionary(
    fc.constantFrom(...ids),
    fc.constantFrom('take', 'hidden', 'disabled', 'pass'),
  );
  await fc.assert(
    fc.property(fc.array(answers, { maxLength: 5 }), fc.constantFrom(...ids), (plans, id) => {
      const ran = [];
      const handler = (answer, index) => () =>
        ({ take: { run: () => ran.push(index) }, hidden: 'hidden', disabled: 'disabled' })[answer];
      const chain = plans.map((plan, index) =>
        Object.fromEntries(Object.entries(plan).map(([name, answer]) => [name, handler(answer, index)])),
      );
      const first = plans.findIndex((plan) => (plan[id] ?? 'pass') !== 'pass');
      const answer = plans[first]?.[id] ?? 'hidden';

      expect(statusOf(chain, { id }).availability).toBe(answer === 'take' ? 'enabled' : answer);
      expect(ran).toEqual([]);
      expect(perform(chain, { id }, () => {})).toBe(answer === 'take');
      expect(ran).toEqual(answer === 'take' ? [first] : []);
    }),
  );
});

test('a failure is reported, whether it is thrown or comes later', async () => {
  const onError = vi.fn();
  const error = new Error('no');
  const throwing = () => {
    throw error;
  };
  for (const run of [throwing, () => Promise.reject(error)])
    perform([{ 'note.new': () => ({ run }) }], { id: 'note.new' }, onError);
  await vi.waitFor(() => expect(onError.mock.calls).toEqual([[error], [error]]));
});

test('no two actions share a shortcut', () => {
  const shortcuts = actionIds.flatMap((id) => actions[id].shortcut ?? []);
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
});

test.each([
  [{ key: 'b', code: 'KeyB', ctrlKey: true }, 'linux', 'Mod+B'],
  [{ key: 'b', code: 'KeyB', metaKey: true }, 'mac', 'Mod+B'],
  [{ key: 'b', code: 'KeyB', ctrlKey: true }, 'mac', 'Ctrl+B'],
  [{ key: '*', code: 'Digit8', ctrlKey: true, shiftKey: true }, 'windows', 'Mod+Shift+8'],
  [{ key: 'и', code: 'KeyB', ctrlKey: true }, 'windows', 'Mod+B'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, 'windows', 'Mod+Z'],
])('%o on %s is %s', (press, platform, shortcut) => {
  expect(shortcutOf(press, platform)).toBe(shortcut);
});

test('shortcuts are written as each platform writes them', () => {
  expect(formatShortcut('Mod+Shift+Z', 'mac')).toBe('⇧⌘Z');
  expect(formatShortcut('Mod+Shift+Z', 'windows')).toBe('Ctrl+Shift+Z');
});
