import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { editor as english } from '../en/window';
import { isolate } from './isolate';
import { characters, noteCount, notes, plural } from './plural';

export const common: Translation['common'] = {
  back: 'رجوع',
  cancel: 'إلغاء',
  close: 'إغلاق',
  done: 'تم',
  dismiss: 'تجاهل',
  loading: 'جارٍ التحميل…',
  retry: 'إعادة المحاولة',
  showMore: 'إظهار المزيد',
  save: 'حفظ',
  copied: 'تم النسخ.',
  percent: (value) => formatNumber(value / 100, { style: 'percent' }),
  cannotDraw: 'تعذّر عرض هذا المحتوى',
  partlyLoaded: 'تعذّر على Gloss تحميل قوائمه. ما زال بإمكانك الكتابة في هذه الملاحظة.',
  cannotOpen: 'يتعذّر على Gloss فتح دفتر الملاحظات هذا',
};

export const about: Translation['about'] = {
  version: (version) => `الإصدار ${isolate(version)}`,
  summary: 'محرر ملاحظات يحفظ بياناتك على جهازك. برنامج حر بموجب ترخيص MIT.',
  wordnet: `التعريفات مأخوذة من ${isolate('WordNet®')}، من جامعة برينستون:`,
};

export const library: Translation['library'] = {
  sidebar: 'المكتبة',
  scopes: { all: 'كل الملاحظات', pinned: 'المثبّتة', trash: 'سلة المهملات' },
  tags: 'الوسوم',
  noTags: 'حدّد كلمة في ملاحظة واختر «إنشاء شارة» لوسمها.',
  listPane: 'قائمة الملاحظات',
  notes: 'الملاحظات',
  searchLabel: 'بحث في الملاحظات',
  searchPlaceholder: 'بحث',
  clearSearch: 'مسح البحث',
  untitled: 'بلا عنوان',
  noPreview: 'لا يوجد نص إضافي',
  pinned: 'مثبّتة',
  yesterday: 'أمس',
  noteCount: (count) => noteCount(count),
  resultCount: (count) =>
    plural(count, {
      zero: 'لا نتائج',
      one: 'نتيجة واحدة',
      two: 'نتيجتان',
      few: '# نتائج',
      many: '# نتيجةً',
      other: '# نتيجة',
    }),
  loadFailed: 'تعذّر تحميل الملاحظات',
  deleted: (title) => `تم نقل «${isolate(title)}» إلى سلة المهملات.`,
  deletedMany: (count) => `تم نقل ${notes(count)} إلى سلة المهملات.`,
  restoredMany: (count) => `تمت استعادة ${notes(count)}.`,
  eraseQuestion: (count) => `هل تريد حذف ${notes(count)} نهائيًا؟`,
  erased: 'تم الحذف نهائيًا.',
  chosenCount: (count) =>
    plural(count, {
      zero: 'لم يُحدَّد شيء',
      one: 'واحدة محددة',
      two: 'اثنتان محددتان',
      few: '# محددة',
      many: '# محددة',
      other: '# محددة',
    }),
  chosenHint: 'تعمل الأزرار أسفل القائمة على ما تم تحديده.',
  chosenActions: 'إجراءات الملاحظات المحددة',
  working: 'جارٍ التنفيذ…',
  quickOpen: { label: 'فتح سريع', field: 'افتح ملاحظة بعنوانها', empty: 'لا توجد ملاحظة أخرى بعد.' },
  rename: {
    title: 'إعادة تسمية الملاحظة',
    field: 'العنوان',
    confirm: 'إعادة تسمية',
    blank: 'يحتاج العنوان إلى حرف واحد على الأقل.',
  },
  newTag: {
    title: 'وسم جديد',
    field: 'الوسم',
    confirm: 'إضافة',
    invalid: (most) => `يجب أن يتضمن الوسم حرفًا أو رقمًا، وألا يزيد على ${characters(most)}.`,
  },
  copyTitle: (title) => `نسخة من ${title}`,
  noSuchTitle: (title) => `لا توجد ملاحظة بعنوان «${isolate(title)}».`,
  createIt: 'إنشاؤها',
  empty: {
    all: { title: 'لا توجد ملاحظات بعد', hint: 'اختر «ملاحظة جديدة» لبدء الكتابة.' },
    pinned: { title: 'لا توجد ملاحظات مثبّتة', hint: 'ثبّت ملاحظة لتبقى هنا وفي أعلى قائمتك.' },
    trash: { title: 'سلة المهملات فارغة', hint: 'تبقى الملاحظات التي تحذفها هنا لتتمكن من استعادتها.' },
    tag: { title: 'لا توجد ملاحظات بهذا الوسم', hint: 'حدّد كلمة في ملاحظة واختر «إنشاء شارة» لوسمها.' },
    search: { title: 'لا توجد نتائج', hint: 'تحقق من الإملاء، أو جرّب كلمات أقل.' },
  },
};

export const tags: Translation['tags'] = {
  actions: 'إجراءات الوسم',
  rename: { title: 'إعادة تسمية الوسم', field: 'الاسم، مع / لجعله فرعيًا', confirm: 'إعادة تسمية' },
  mergeInto: (label) => ({
    label: 'دمج الوسم',
    field: `دمج ${isolate(`#${label}`)} في`,
    empty: 'لا يوجد وسم آخر يبدأ بهذه الأحرف.',
  }),
  mergeQuestion: (from, to, count) => ({
    title: `هل تريد دمج ${isolate(`#${from}`)} في ${isolate(`#${to}`)}؟`,
    detail: `سيؤدي ذلك إلى تغيير ${notes(count)}.`,
    confirm: 'دمج',
  }),
  removeQuestion: (label, count) => ({
    title: `هل تريد إزالة ${isolate(`#${label}`)} ووسومه الفرعية؟`,
    detail: `سيؤدي ذلك إلى تغيير ${notes(count)}. ويبقى الوسم داخل الجملة كلمةً عادية.`,
    confirm: 'إزالة',
  }),
  collapsed: 'مطوي',
};

export const find: Translation['find'] = {
  bar: 'بحث واستبدال',
  field: 'بحث في الملاحظة',
  replacement: 'استبدال بـ',
  matchCase: 'مطابقة حالة الأحرف',
  showReplace: 'إظهار الاستبدال',
  position: (current, count, hasMore) =>
    count === 0 ? 'لا تطابقات' : `${formatNumber(current)} من ${formatNumber(count)}${hasMore ? '+' : ''}`,
  replaced: (count) =>
    plural(count, {
      zero: 'لم يُستبدل شيء.',
      one: 'تم استبدال تطابق واحد.',
      two: 'تم استبدال تطابقين.',
      few: 'تم استبدال # تطابقات.',
      many: 'تم استبدال # تطابقًا.',
      other: 'تم استبدال # تطابق.',
    }),
};

export const outline: Translation['outline'] = {
  title: 'المخطط',
  noHeadings: 'ابدأ السطر بالرمز # لجعله عنوانًا.',
  backlinks: 'الروابط الواردة',
  noBacklinks: 'لا توجد ملاحظة ترتبط بهذه بعد. اكتب [[ في ملاحظة لإنشاء رابط.',
  words: 'الكلمات',
  characters: 'الأحرف',
  readingTime: 'وقت القراءة',
  minutes: (count) =>
    plural(count, {
      zero: 'أقل من دقيقة',
      one: 'دقيقة واحدة',
      two: 'دقيقتان',
      few: '# دقائق',
      many: '# دقيقةً',
      other: '# دقيقة',
    }),
  created: 'تاريخ الإنشاء',
  edited: 'تاريخ التعديل',
};

export const editor: Translation['editor'] = {
  wordCount: (count) =>
    plural(count, {
      zero: 'لا كلمات',
      one: 'كلمة واحدة',
      two: 'كلمتان',
      few: '# كلمات',
      many: '# كلمةً',
      other: '# كلمة',
    }),
  unreadable: (reason) =>
    `يتعذّر على Gloss قراءة هذه الملاحظة (${isolate(reason)}). هذه كلماتها، وهي محفوظة كما هي. كرّرها لمتابعة الكتابة.`,
  link: {
    title: 'رابط',
    field: 'العنوان',
    confirm: 'حفظ',
    invalid: `يتعذّر على Gloss فتح هذا العنوان. جرّب عنوانًا مثل ${isolate('example.org')}.`,
  },
  codeLanguage: 'لغة البرمجة',
  languages: { ...english.languages, '': 'نص عادي', cpp: isolate('C++'), csharp: isolate('C#') },
  label: 'الملاحظة',
  pane: 'المحرر',
  taskDone: 'منجزة:',
  taskOpen: 'غير منجزة:',
  titlePlaceholder: 'العنوان',
  edited: (when) => `آخر تعديل: ${isolate(when)}`,
  noNote: { title: 'لا توجد ملاحظة مفتوحة', hint: 'اختر ملاحظة من القائمة، أو ابدأ ملاحظة جديدة.' },
  startWriting: 'بدء الكتابة',
  openFailed: 'تعذّر فتح هذه الملاحظة',
  inTrash: 'هذه الملاحظة في سلة المهملات. استعدها لتحريرها.',
  clipboardBlocked: 'لم يسمح المتصفح لتطبيق Gloss باستخدام الحافظة. استخدم اختصار لوحة المفاتيح بدلًا من ذلك.',
};

export const saving: Translation['saving'] = {
  notSaved: 'لم يتم الحفظ',
  retrying: (reason) => `${isolate(reason)} تبقى تعديلاتك في هذه النافذة، ويواصل Gloss المحاولة.`,
  keptAsCopy: 'تعذّر دمج نص هذه النافذة مع نص دفتر الملاحظات، لذا حُفظ كنسخة من الملاحظة.',
  slow: 'دفتر الملاحظات لا يستجيب.',
  keepsCrashing: (reason) =>
    `تتوقف هذه النافذة مرارًا (${isolate(reason)}). ملاحظاتك محفوظة. أغلق النافذة، ثم افتح Gloss مجددًا.`,
  closeWarning: 'بعض التعديلات غير محفوظة',
  closeDetail: 'ستفقدها إذا أغلقت هذه النافذة الآن.',
  keepOpen: 'إبقاؤها مفتوحة',
  closeAnyway: 'إغلاق على أي حال',
};

export const links: Translation['links'] = {
  refused: (url) => `لا يفتح Gloss هذا النوع من العناوين: ${isolate(url)}`,
  openFailed: (url, reason) => `تعذّر فتح ${isolate(url)}: ${isolate(reason)}`,
  appFor: (scheme) => `تطبيق روابط «${isolate(scheme)}»`,
  confirmTitle: 'هل تريد فتح هذا الرابط في تطبيق آخر؟',
  confirmDetail: (scheme) =>
    `سيُمرَّر إلى التطبيق المسؤول عن روابط «${isolate(`${scheme}:`)}». لا تفتحه إلا إذا كنت تثق به.`,
  confirm: 'فتح',
};
