import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { isolate } from './isolate';
import { plural } from './plural';

export const results: Translation['results'] = {
  label: 'نتائج البحث',
  refine: 'تحسين البحث',
  sources: 'مكان البحث',
  notesTab: 'الملاحظات',
  webTab: 'الويب',
  count: (count) =>
    plural(count, {
      zero: 'لا ملاحظات أخرى',
      one: 'ملاحظة واحدة أخرى',
      two: 'ملاحظتان أخريان',
      few: '# ملاحظات أخرى',
      many: '# ملاحظةً أخرى',
      other: '# ملاحظة أخرى',
    }),
  empty: { title: 'لا توجد ملاحظات أخرى مطابقة', hint: 'جرّب كلمات أقل، أو اكتب ملاحظة عن الموضوع.' },
  failed: 'لم يكتمل البحث',
};

export const web: Translation['web'] = {
  off: {
    title: 'نتائج الويب متوقفة',
    hint: 'يرسل Gloss البحث إلى المصدر الذي تختاره، ومن علامة التبويب هذه فقط.',
  },
  useWikipedia: 'استخدام ويكيبيديا',
  useSearxng: 'استخدام SearXNG…',
  waiting: { title: 'لم يُرسل شيء', hint: `غيّر الكلمات إن شئت، ثم اضغط على ${isolate('Enter')} للبحث.` },
  empty: { title: 'لا توجد نتائج على الويب', hint: 'تحقق من الإملاء، أو جرّب كلمات أقل.' },
  from: (host) => `من ${isolate(host)}`,
  notChosen: 'لم يتم اختيار مصدر لنتائج الويب. اختر مصدرًا في الإعدادات.',
  badAddress: (address) =>
    `النص «${isolate(address)}» ليس عنوان ويب. يجب أن يبدأ بـ ${isolate('https://')} أو ${isolate('http://')}.`,
  timedOut: (host) => `استغرق ${isolate(host)} وقتًا طويلًا في الرد.`,
  unreachable: (host, reason) => `تعذّر الوصول إلى ${isolate(host)} (${isolate(reason)}).`,
  rateLimited: (host, seconds) =>
    `تلقّى ${isolate(host)} طلبات كثيرة جدًا. أعد المحاولة ${seconds ? plural(seconds, { zero: 'الآن', one: 'بعد ثانية واحدة', two: 'بعد ثانيتين', few: 'بعد # ثوانٍ', many: 'بعد # ثانيةً', other: 'بعد # ثانية' }) : 'لاحقًا'}.`,
  jsonDisabled: (host) =>
    `رفض ${isolate(host)} البحث. يجب إدراج ${isolate('json')} ضمن ${isolate('search.formats')} في ملفه ${isolate('settings.yml')}.`,
  failed: (host, status) => `ردّ ${isolate(host)} بالخطأ ${status}.`,
  malformed: (host) => `أرسل ${isolate(host)} ردًا ليس قائمة نتائج. تحقق من عنوانه في الإعدادات.`,
  tooLarge: (host) => `أرسل ${isolate(host)} بيانات أكثر مما تحتاج إليه أي قائمة نتائج.`,
  previewFailed: (url, reason) => `تعذّر تحميل ${isolate(url)} (${isolate(reason)}).`,
};

export const definition: Translation['definition'] = {
  label: 'التعريف',
  translationLabel: 'الترجمة',
  partsOfSpeech: { noun: 'اسم', verb: 'فعل', adjective: 'صفة', adverb: 'ظرف' },
  synonyms: 'المرادفات',
  seeAlso: 'انظر أيضًا',
  suggestions: 'هل تقصد',
  example: (text) => `«${isolate(text)}»`,
  moreSenses: (count) =>
    plural(count, {
      zero: 'لا معاني أخرى',
      one: 'معنى آخر',
      two: 'معنيان آخران',
      few: '# معانٍ أخرى',
      many: '# معنًى آخر',
      other: '# معنى آخر',
    }),
  empty: { title: 'لم يُعثر على تعريف', hint: 'تحقق من الإملاء، أو أضف قاموسًا في الإعدادات.' },
  noTranslation: { title: 'غير موجود في قواميسك', hint: 'قد تجده في موقع للترجمة.' },
  translateOn: (site) => `فتح في ${isolate(site)}`,
  failed: 'تعذّرت قراءة القاموس',
  wordNet: `${isolate('WordNet 3.1')}، جامعة برينستون`,
};

export const dictionaries: Translation['dictionaries'] = {
  nothingToAdd: `اختر كل ملفات القاموس معًا: ${isolate('.ifo')} و${isolate('.idx')} و${isolate('.dict.dz')} لقواميس StarDict، أو ${isolate('.index')} و${isolate('.dict.dz')} لقواميس dictd.`,
  missingFile: (name, missing) =>
    `يحتاج ${isolate(name)} إلى ${isolate(missing)} أيضًا. اختر كل ملفات القاموس معًا.`,
  unreadable: (name, reason) => `تتعذّر قراءة ${isolate(name)}: ${isolate(reason)}`,
  notStarDict: 'بدايته ليست كبداية ملفات StarDict.',
  badIndexLine: (line) => `السطر ${formatNumber(line)} لا يتكوّن من كلمة وإزاحة وطول.`,
  indexCutShort: 'فهرسه غير مكتمل.',
  articlesCutShort: 'مواده غير مكتملة، أو تخص فهرسًا آخر.',
  noWords: 'لا يحتوي على كلمات.',
  tooLarge: (megabytes) => `يتجاوز حجمه بعد فك الضغط ${formatNumber(megabytes)} ميغابايت.`,
  damaged: (name, reason) =>
    `القاموس ${isolate(name)} تالف (${isolate(reason)}). أزِله من الإعدادات، ثم أضفه مجددًا.`,
};
