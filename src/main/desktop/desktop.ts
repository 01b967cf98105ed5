import { app, nativeTheme, net } from 'electron';
import { perform, type Command, type Responder } from '../../shared/actions/chain';
import { LINK_SCHEME } from '../../shared/actions/links';
import type { HostEvent } from '../../shared/api/events';
import { messageOf } from '../../shared/errors';
import { chooseLanguage } from '../../shared/locale/languages';
import { currentLanguage, setLanguage } from '../../shared/messages';
import { defaultSettings, type Settings } from '../../shared/settings/settings';
import { argumentsFor, type LaunchRequest } from '../cli/launch-request';
import { startServices, type Services } from '../host/services';
import { printError } from '../platform/terminal';
import { mainResponder } from './main-responder';
import { MenuBar } from './menu-bar';
import { AppShortcuts } from './outside/app-shortcuts';
import { GlobalShortcuts } from './outside/global-shortcuts';
import type { Launcher } from './outside/quoting';
import { launcherFor } from './outside/relaunch';
import { quitAskingAboutImport, quitOnShutdown } from './quitting';
import { setSpellcheck } from './spellcheck';
import { platform } from './system/platform';
import { Profile } from './system/profile';
import { reportFailure } from './system/report-failure';
import type { AppWindow } from './windows/app-window';
import { Windows } from './windows/windows';

/** Long enough for the first window to have drawn all of itself. */
const PREPARE_DELAY_MS = 1_500;

const reports: HostEvent['type'][] = ['problem', 'notice', 'notebook.damaged', 'import.finished'];

/** As the pages have them in `navigator.languages`. */
const systemLanguages = () => [app.getLocale(), ...app.getPreferredSystemLanguages()];

/** The parts of the desktop app, and what passes between them. */
export class Desktop {
  readonly services: Services;
  readonly profile: Profile;
  readonly launcher: Launcher;
  readonly windows: Windows;
  readonly responder: Responder;
  readonly menuBar: MenuBar;
  readonly appShortcuts: AppShortcuts;
  readonly globalShortcuts: GlobalShortcuts;
  private settings: Settings | undefined;
  private hasSettledIn = false;
  /** It was started with no window, to wait for its keys. */
  private isResident = false;
  /** Problems that arose while no window was open to show them. */
  private unheard: HostEvent[] = [];

  constructor(folder: string) {
    // Unlike Node's, this fetch follows the system's proxy settings.
    this.services = startServices(
      folder,
      (event) => this.emit(event),
      (url, init) => net.fetch(url, init),
    );
    this.profile = new Profile(app.getPath('userData'), (message) => this.report(message));
    this.launcher = launcherFor(folder);
    const quit = () => quitAskingAboutImport(this.windows, this.services);
    this.windows = new Windows(this.profile, {
      onFrontChanged: () => this.menuBar.update(),
      onNoneLeft: (last) => {
        const wasPassing = this.isResident && (last === 'quick' || last === 'lookup');
        if (platform !== 'mac' && !this.settings?.closesToTray && !wasPassing) quit().catch(reportFailure);
      },
    });
    this.responder = mainResponder(this.windows, quit);
    this.menuBar = new MenuBar(() => this.windows.front, [this.responder]);
    const send = (command: Command) => this.send(command);
    this.appShortcuts = new AppShortcuts(this.services, this.profile, this.launcher, send);
    this.globalShortcuts = new GlobalShortcuts(send);
  }

  /** Runs once Electron is ready, before any window opens. */
  async start(): Promise<void> {
    await setLanguage(chooseLanguage(this.profile.state.language, systemLanguages()));
    nativeTheme.themeSource = this.profile.state.theme;
    nativeTheme.on('updated', () => this.windows.followTheme());
    setSpellcheck(false);
    // Windows has been seen to ignore a jump list that is first set after a window has opened.
    this.appShortcuts.show();
  }

  open({ command, files, isHidden, problem }: LaunchRequest): void {
    if (this.windows.isQuitting) return isHidden ? undefined : this.startAgain(command, files);
    this.isResident ||= isHidden;
    if (isHidden) return this.settleIn();
    if (command) this.send(command);
    if (problem) this.windows.reveal().sendWhenReady({ type: 'problem', message: problem });
    // An import waits until the window can show its progress.
    if (files.length > 0) this.windows.reveal().whenReady(() => this.services.startImport(files));
    else if (!command) this.windows.reveal();
  }

  /** Starts everything that the first window does not need, once that window can be typed in. */
  settleIn(): void {
    if (this.hasSettledIn) return;
    this.hasSettledIn = true;
    const { theme, language } = this.profile.state;
    this.applySettings(this.settings ?? { ...defaultSettings, theme, language });
    // A notebook that will not open says so in its window.
    void Promise.allSettled([this.readSettings(), this.appShortcuts.refresh()]);
    quitOnShutdown();
    // In case another copy has taken the links since this one was installed. A checkout must not do so.
    if (platform === 'windows' && app.isPackaged)
      app.setAsDefaultProtocolClient(LINK_SCHEME, process.execPath, ['--']);
    const timer = setTimeout(() => this.windows.prepare('quick'), PREPARE_DELAY_MS);
    app.on('before-quit', () => clearTimeout(timer));
  }

  async readSettings(): Promise<Settings> {
    const settings = await this.services.calls['settings.read']({});
    this.applySettings(settings);
    return settings;
  }

  catchUp(library: AppWindow): void {
    for (const event of this.unheard.splice(0)) library.send(event);
  }

  private send(command: Command): void {
    if (!this.windows.isQuitting) perform([this.responder], command, reportFailure);
  }

  /** A window that opened now would keep this process half closed, so the request goes to the next. */
  private startAgain(command: Command | undefined, files: string[]): void {
    const { program: execPath, args } = this.launcher;
    app.relaunch({ execPath, args: [...args, ...argumentsFor(command, files)] });
  }

  private report(message: string): void {
    printError(message);
    // The profile may fail before there are windows.
    setImmediate(() => this.emit({ type: 'problem', message }));
  }

  private emit(event: HostEvent): void {
    if (event.type === 'settings.changed') this.applySettings(event.settings);
    this.windows.broadcast(event);
    if (reports.includes(event.type) && !this.windows.hasLibrary)
      this.unheard = [...this.unheard.slice(-9), event];
    if (
      this.hasSettledIn &&
      !this.windows.isQuitting &&
      ['library.changed', 'notebook.stale'].includes(event.type)
    )
      this.appShortcuts.refresh().catch((error: unknown) => printError(messageOf(error)));
  }

  private async followLanguage({ language }: Settings): Promise<void> {
    const wanted = chooseLanguage(language, systemLanguages());
    if (wanted === currentLanguage()) return;
    await setLanguage(wanted);
    this.menuBar.update();
    this.appShortcuts.show();
  }

  /** The settings that only the main process can carry out. */
  private applySettings(settings: Settings): void {
    if (this.windows.isQuitting) return;
    if (settings.theme !== nativeTheme.themeSource) nativeTheme.themeSource = settings.theme;
    if (settings.spellcheck !== (this.settings?.spellcheck ?? false)) setSpellcheck(settings.spellcheck);
    this.settings = settings;
    this.followLanguage(settings).catch(reportFailure);
    this.profile.update({ theme: settings.theme, language: settings.language });
    if (!this.hasSettledIn) return;
    this.globalShortcuts.follow(settings);
    this.appShortcuts.setTray(settings.showsTray);
  }
}
