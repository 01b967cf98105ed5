import { createHash } from 'node:crypto';

export const hashOf = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');
