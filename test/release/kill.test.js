import { expect, test } from 'vitest';
import { killWhileTyping } from '../support/kill.js';
import { seededRandom } from '../support/random.js';
import { temporaryFolder } from '../support/unit.js';

test('killed fifty times while typing, the notebook is whole, with every acknowledged edit', async () => {
  expect(await killWhileTyping(temporaryFolder(), 50, seededRandom(20_261))).toBeGreaterThan(50);
}, 300_000);
