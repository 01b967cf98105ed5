// npm run test:kill [-- KILLS [SEED]]
import { makeFolder, removeFolder } from '../test/support/files.js';
import { killWhileTyping } from '../test/support/kill.js';
import { seededRandom } from '../test/support/random.js';

const [kills = 1_000, seed = 1] = process.argv.slice(2).map(Number);
const folder = makeFolder();
console.log(`Killing Gloss ${kills} times. If this fails, the notebook stays in ${folder}.`);
const edits = await killWhileTyping(folder, kills, seededRandom(seed));
console.log(`The notebook was whole each time, with all ${edits} acknowledged edits.`);
removeFolder(folder);
