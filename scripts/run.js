// The entry of every npm script: node scripts/run.js TASK... [OPTIONS FOR THE LAST TASK]
import { isNodeTooOld, rerunOnPackagedNode } from '../bin/packaged-node.js';
import { reportingFailure } from './commands.js';
import { ensureDependencies } from './install.js';

await reportingFailure(async () => {
  ensureDependencies();
  if (isNodeTooOld) return rerunOnPackagedNode();
  const { runTasks } = await import('./tasks.js');
  await runTasks(process.argv.slice(2));
});
