import { app, session } from 'electron';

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
