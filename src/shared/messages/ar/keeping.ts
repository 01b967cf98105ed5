import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { isolate } from './isolate';
import { characters, plural } from './plural';

export const limits: Translation['limits'] = {
  noteTooLong: (most) =>
    `لا تتسع الملاحظة لأكثر من ${characters(most)}، لذا لم يُضف المحتوى. ضعه في ملاحظة أخرى أو أرفقه كملف.`,
  noteTooDeep: (levels) =>
    `أقصى عمق لتداخل الكتل هو ${formatNumber(levels)}، ويُحسب كل مستوى في القائمة مستويين، لذا لم يُضف المحتوى.`,
  fileTooLarge: (name, megabytes) =>
    `لم يُرفق «${isolate(name)}» لأن حجمه يتجاوز ${formatNumber(megabytes)} ميغابايت. أضف رابطًا إليه بدلًا من ذلك.`,
};

export const attachments: Translation['attachments'] = {
  missing: (name) => `لم يعد الملف «${isolate(name)}» في مجلد مرفقات دفتر الملاحظات.`,
  adding: (name) => `جارٍ إرفاق «${isolate(name)}»…`,
  unreadable: (name, reason) => `تعذّرت قراءة «${isolate(name)}»، ربما لأنه مجلد. ${isolate(reason)}`,
  picture: 'صورة',
  load: (site) => `تحميل من ${isolate(site)}`,
  show: 'إظهار',
  loadPicture: 'تحميل الصورة',
  loading: 'جارٍ تحميل الصورة…',
  unavailable: 'غير متوفر',
  fetchFailed: (site, reason) => `تعذّر تحميل الصورة من ${isolate(site)}: ${isolate(reason)}.`,
  notOnWeb: 'هذا ليس عنوان ويب',
  notAPicture: 'ما أرسله الموقع ليس صورة',
  actions: 'إجراءات الملف',
  describe: { title: 'وصف الصورة', field: 'الوصف، لقارئات الشاشة والبحث', confirm: 'حفظ' },
};

export const history: Translation['history'] = {
  title: 'السجل',
  versions: 'الإصدارات السابقة',
  empty: {
    title: 'لا توجد إصدارات سابقة بعد',
    hint: 'عندما تعدّل هذه الملاحظة، يحتفظ Gloss بإصداراتها السابقة هنا.',
  },
  failed: 'تعذّر تحميل السجل',
  gone: 'لم يعد هذا الإصدار محفوظًا.',
  views: { changes: 'التغييرات اللاحقة', version: 'هذا الإصدار' },
  viewsLabel: 'إظهار',
  sameWords: 'الكلمات متطابقة. والاختلاف، إن وُجد، في التنسيق فقط.',
  unchanged: (count) =>
    plural(count, {
      zero: 'لا أسطر دون تغيير',
      one: 'سطر واحد دون تغيير',
      two: 'سطران دون تغيير',
      few: '# أسطر دون تغيير',
      many: '# سطرًا دون تغيير',
      other: '# سطر دون تغيير',
    }),
  restore: 'استعادة هذا الإصدار',
  restored: 'تمت الاستعادة. تجد الإصدار المستبدَل في السجل.',
};

export const backups: Translation['backups'] = {
  failed: (reason) => `تعذّر إنشاء النسخة الاحتياطية لهذا اليوم. ${isolate(reason)}`,
  unusable: (name, reason) =>
    `يتعذّر استخدام النسخة الاحتياطية ${isolate(name)} (${isolate(reason)}). لم يتغير شيء.`,
  inUse: 'دفتر الملاحظات هذا مفتوح في نسخة أخرى من Gloss. أغلقها ثم أعد المحاولة. لم يتغير شيء.',
  damagedTitle: 'دفتر الملاحظات هذا تالف',
  looking: 'جارٍ البحث عن نسخة احتياطية سليمة…',
  offer: (when) =>
    `أحدث نسخة احتياطية سليمة بتاريخ ${isolate(when)}. عند استعادتها يُنحّى الملف التالف جانبًا، ولا يُحذف شيء.`,
  none: 'لا توجد نسخة احتياطية سليمة. عند البدء من جديد يُنحّى الملف التالف جانبًا، ولا يُحذف شيء.',
  restore: 'استعادة النسخة',
  startAfresh: 'البدء من جديد',
  later: 'ليس الآن',
  setAside: (path) => `دفتر الملاحظات بحالته السابقة محفوظ في ${isolate(path)}.`,
  heading: 'النسخ الاحتياطية',
  hint: 'ينشئ Gloss نسخة في كل يوم تستخدمه فيه، ويحتفظ بآخر سبع نسخ.',
  noneYet: 'لا توجد نسخ بعد.',
  location: 'مكان تخزين ملاحظاتك',
  showFolder: 'إظهار المجلد',
  backUpNow: 'نسخ احتياطي الآن',
  backingUp: 'جارٍ النسخ…',
  restoreOne: (when) => `استعادة النسخة الاحتياطية بتاريخ ${isolate(when)}`,
  confirmTitle: 'هل تريد استعادة هذه النسخة الاحتياطية؟',
  confirmDetail: (when) =>
    `ستعود كل الملاحظات إلى ما كانت عليه في ${isolate(when)}. وسيُنحّى دفتر الملاحظات الحالي جانبًا دون حذفه.`,
};
