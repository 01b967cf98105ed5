import { expect, test, vi } from 'vitest';
import { offerFor } from '../../../../src/shared/actions/chain';
import { MenuCache } from '../../../../src/shared/menu/cache';
import { deferred, menu, submenu, text } from '../../../../src/shared/menu/elements';
import { MenuSession } from '../../../../src/shared/menu/session';

/** An async element whose loads the test answers by hand. */
function source(mode, id = 'a') {
  const loads = [];
  const load = (signal) => new Promise((resolve, reject) => loads.push({ signal, resolve, reject }));
  return {
    loads,
    element: deferred({ id, cache: mode, emptyText: 'Nothing' }, load),
    async answer(...rows) {
      loads.at(-1).resolve(rows.map((row) => text(row)));
      await new Promise((resolve) => setImmediate(resolve));
    },
  };
}

const show = ({ element }, cache = new MenuCache(2), onLoaded = () => {}) =>
  new MenuSession(() => menu(submenu({ title: 'Sub' }, element)), cache, onLoaded);
const rows = (session) => session.items[0].items.map((item) => item.text ?? item.title);

test('it shows a loading row, then items, an empty state, or an error with Retry', async () => {
  const slow = source('menu');
  const session = show(slow);
  expect(rows(session)).toEqual(['Loading…']);
  slow.loads[0].reject(new Error('No luck'));
  await vi.waitFor(() => expect(rows(session)).toEqual(['No luck', 'Retry']));
  offerFor([session.responder], session.items[0].items[1].command).run();
  expect(rows(session)).toEqual(['Loading…']);
  await slow.answer();
  expect(rows(session)).toEqual(['Nothing']);
});

test('closing cancels the load, and its late answer is neither shown nor cached', async () => {
  const [slow, cache, onLoaded] = [source('shared'), new MenuCache(2), vi.fn()];
  show(slow, cache, onLoaded).close();
  expect(slow.loads[0].signal.aborted).toBe(true);
  await slow.answer('late');
  expect([cache.get('a'), onLoaded.mock.calls]).toEqual([undefined, []]);
});

test.each([
  ['none', { update: 2, refresh: 3, nextMenu: 4 }],
  ['menu', { update: 1, refresh: 2, nextMenu: 3 }],
  ['shared', { update: 1, refresh: 2, nextMenu: 2 }],
])('the %s mode has loaded %o times, and keeps its rows meanwhile', async (mode, expected) => {
  const [slow, cache] = [source(mode), new MenuCache(2)];
  const session = show(slow, cache);
  await slow.answer('one');
  session.update();
  const update = slow.loads.length;
  session.refresh('a');
  const refresh = slow.loads.length;
  expect(rows(session)).toEqual(['one']);
  await slow.answer('two');
  expect(rows(session)).toEqual(['two']);
  session.close();
  show(slow, cache);
  expect({ update, refresh, nextMenu: slow.loads.length }).toEqual(expected);
});

test('clearing reloads an open menu, and drops the answer that was on its way', async () => {
  const [slow, cache] = [source('shared'), new MenuCache(2)];
  const session = show(slow, cache);
  cache.clear('other');
  expect(slow.loads).toHaveLength(1);
  cache.clear('a');
  await slow.answer('new');
  slow.loads[0].resolve([text('old')]);
  await slow.answer();
  expect(rows(session)).toEqual(['new']);
});

test('the cache drops the least recently used, and what a predicate picks', () => {
  const cache = new MenuCache(3);
  const held = () => ['n/1', 'n/2', 't', 'u'].filter((id) => cache.get(id));
  for (const id of ['n/1', 'n/2', 't']) cache.set(id, []);
  cache.get('n/1');
  cache.set('u', []);
  expect(held()).toEqual(['n/1', 't', 'u']);
  cache.clear((id) => id.startsWith('n/'));
  expect(held()).toEqual(['t', 'u']);
});
