import { app, nativeTheme, session } from 'electron';
import type { Settings } from '../../shared/settings';

/** Outside macOS, naming a language makes Chromium download its dictionary, so none is named until the user agrees. */
export function setSpellcheck(isOn: boolean): void {
  const { defaultSession } = session;
  const available = defaultSession.availableSpellCheckerLanguages;
  const wanted = app
    .getPreferredSystemLanguages()
    .flatMap((tag) => [tag, tag.split('-')[0] ?? ''].find((code) => available.includes(code)) ?? []);
  defaultSession.setSpellCheckerLanguages(isOn ? (wanted.length > 0 ? wanted : ['en-US']) : []);
  defaultSession.setSpellCheckerEnabled(isOn);
}

let applied: Settings | undefined;

/** The settings that only the main process can carry out. */
export function applySettings(settings: Settings): void {
  if (settings.theme !== applied?.theme) nativeTheme.themeSource = settings.theme;
  if (settings.spellcheck !== applied?.spellcheck) setSpellcheck(settings.spellcheck);
  applied = settings;
}
