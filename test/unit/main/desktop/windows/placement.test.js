import { expect, test } from 'vitest';
import { cascaded, onScreen } from '../../../../../src/main/desktop/windows/placement';

const box = (x, y, width, height) => ({ x, y, width, height });
const [laptop, left] = [box(0, 30, 1_400, 870), box(-1_920, 0, 1_920, 1_080)];

test.each([
  ['on a second screen', box(-1_500, 100, 800, 600), [laptop, left], box(-1_500, 100, 800, 600)],
  ['across two screens', box(-1_000, 100, 2_200, 600), [laptop, left], box(-1_000, 100, 2_200, 600)],
  ['partly off the side', box(1_000, 100, 800, 600), [laptop], box(1_000, 100, 800, 600)],
  ['on a screen that has gone', box(-1_500, 100, 800, 600), [laptop], box(300, 165, 800, 600)],
  ['with its title bar out of reach', box(100, -200, 800, 600), [laptop], box(100, 30, 800, 600)],
  ['larger than its screen now is', box(0, 30, 2_400, 1_300), [laptop], laptop],
])('a window %s', (_name, saved, screens, shown) => expect(onScreen(saved, screens, laptop)).toEqual(shown));

test('a new window does not hide another exactly', () => {
  const first = cascaded(laptop, { width: 600, height: 400 }, []);
  expect(cascaded(laptop, first, [first])).toEqual({ ...first, x: first.x + 28, y: first.y + 28 });
});
