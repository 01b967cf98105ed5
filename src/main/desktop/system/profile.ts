import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { id } from '../../../shared/api/fields';
import { messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { settingsSchema } from '../../../shared/settings/settings';

const SAVE_DELAY_MS = 500;

const length = v.pipe(v.number(), v.safeInteger());
const bounds = v.object({ x: length, y: length, width: length, height: length });
const place = v.object({ bounds, isMaximized: v.boolean(), isFullScreen: v.boolean() });
const optionalPlace = v.fallback(v.optional(place), undefined);

// Nothing here is the user's work, so a part that cannot be read just starts afresh.
const stateSchema = v.object({
  /** Copies of two settings, so that a window has its colour and its menus before the notebook is open. */
  language: v.fallback(settingsSchema.entries.language, 'system'),
  theme: v.fallback(settingsSchema.entries.theme, 'system'),
  library: optionalPlace,
  quick: optionalPlace,
  lookup: optionalPlace,
  notes: v.fallback(v.array(v.object({ noteId: id, place })), []),
  removedJumps: v.fallback(v.array(v.string()), []),
});

export type Place = v.InferOutput<typeof place>;
export type ProfileState = v.InferOutput<typeof stateSchema>;

/** The single-instance lock follows the profile, so a profile for each notebook gives one process for each. */
export function profileFolder(userData: string, notebookFolder: string): string {
  return join(userData, 'Profiles', createHash('sha256').update(notebookFolder).digest('hex').slice(0, 12));
}

/** What belongs to this computer and not to the notebook. */
export class Profile {
  state: ProfileState;
  private readonly path: string;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    folder: string,
    private readonly report: (problem: string) => void,
  ) {
    this.path = join(folder, 'desktop.json');
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), stateSchema), this.read());
    this.state = parsed.success ? parsed.output : v.parse(stateSchema, {});
  }

  update(changes: Partial<ProfileState>): void {
    const next = { ...this.state, ...changes };
    if (JSON.stringify(next) === JSON.stringify(this.state)) return;
    this.state = next;
    this.timer ??= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  save(): void {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.attempt(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(`${this.path}.new`, JSON.stringify(this.state));
      renameSync(`${this.path}.new`, this.path);
    });
  }

  private read(): string | undefined {
    return existsSync(this.path) ? this.attempt(() => readFileSync(this.path, 'utf8')) : undefined;
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.report(messages.desktopSettings.stateFailed(this.path, messageOf(error)));
      return undefined;
    }
  }
}
