import * as v from 'valibot';
import { languages } from '../locale/languages';
import { MAX_QUERY_LENGTH } from '../query/syntax';
import { searchEngineIds, translationSiteIds } from '../web/sites';
import { paperNames } from './paper';

/** Percentages of the usual size. */
export const textSizes = [80, 90, 100, 110, 125, 150, 175, 200];
export const interfaceSizes = [100, 110, 125, 150, 175, 200];

export const MAX_LIST_LENGTH = 500;
export const MAX_NAME_LENGTH = 100;

const text = (maxLength: number) => v.pipe(v.string(), v.maxLength(maxLength));
const list = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(v.array(item), v.maxLength(MAX_LIST_LENGTH));

export const MAX_TEMPLATE_LENGTH = 2_000;
export const MAX_PATTERN_LENGTH = 300;

const customAction = v.object({
  id: text(64),
  name: text(MAX_NAME_LENGTH),
  /** An address in which `{text}` stands for the selection. */
  template: text(MAX_TEMPLATE_LENGTH),
  /** Where it is not empty, the action is offered only for text that it matches. */
  pattern: text(MAX_PATTERN_LENGTH),
});

const savedSearch = v.object({ id: text(64), name: text(MAX_NAME_LENGTH), query: text(MAX_QUERY_LENGTH) });

export const settingsSchema = v.object({
  lastNoteId: v.nullable(v.string()),
  theme: v.picklist(['system', 'light', 'dark']),
  language: v.picklist(['system', ...languages]),
  interfaceSize: v.picklist(interfaceSizes),
  editingGestures: v.boolean(),
  textSize: v.picklist(textSizes),
  noteFont: v.picklist(['sans', 'serif', 'mono']),
  lineWidth: v.picklist(['narrow', 'medium', 'wide', 'full']),
  spellcheck: v.boolean(),
  showsWordCount: v.boolean(),
  showsOutline: v.boolean(),
  sortOrder: v.picklist(['edited', 'created', 'title']),
  /** Each is named by its `tagKey`. */
  collapsedTags: list(text(1_000)),

  savedSearches: list(savedSearch),
  recentSearches: list(text(MAX_QUERY_LENGTH)),

  /** These three name an action by its `commandKey`. A null shortcut takes the usual one away. */
  actionOrder: list(text(200)),
  hiddenActions: list(text(200)),
  shortcuts: v.record(text(200), v.nullable(text(50))),
  customActions: list(customAction),

  selectionSearch: v.boolean(),
  searchEngine: v.picklist(searchEngineIds),
  translationSite: v.picklist(translationSiteIds),
  /** A language code, or empty for the system's. */
  translationLanguage: text(20),
  webSource: v.picklist(['off', 'wikipedia', 'searxng']),
  wikipediaAddress: text(MAX_TEMPLATE_LENGTH),
  searxngAddress: text(MAX_TEMPLATE_LENGTH),

  showsTray: v.boolean(),
  closesToTray: v.boolean(),
  /** Null for the usual paper of the user's country. */
  pdfPaper: v.nullable(v.picklist(paperNames)),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
export type SortOrder = Settings['sortOrder'];
export type SavedSearch = v.InferOutput<typeof savedSearch>;
export type CustomAction = v.InferOutput<typeof customAction>;

export const defaultSettings: Settings = {
  lastNoteId: null,
  theme: 'system',
  language: 'system',
  interfaceSize: 100,
  editingGestures: true,
  textSize: 100,
  noteFont: 'sans',
  lineWidth: 'medium',
  spellcheck: false,
  showsWordCount: true,
  showsOutline: false,
  sortOrder: 'edited',
  collapsedTags: [],
  savedSearches: [],
  recentSearches: [],
  actionOrder: [],
  hiddenActions: [],
  shortcuts: {},
  customActions: [],
  selectionSearch: true,
  searchEngine: 'duckduckgo',
  translationSite: 'google',
  translationLanguage: '',
  webSource: 'off',
  wikipediaAddress: 'https://en.wikipedia.org',
  searxngAddress: '',
  showsTray: true,
  closesToTray: false,
  pdfPaper: null,
};

/** Where the Web tab sends its queries, if the user has chosen a place. */
export function webSourceAddress(settings: Settings): string | undefined {
  const addresses = { off: '', wikipedia: settings.wikipediaAddress, searxng: settings.searxngAddress };
  return addresses[settings.webSource].trim() || undefined;
}
