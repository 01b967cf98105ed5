import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { isolate } from './isolate';

export const host: Translation['host'] = {
  unknownCall: (name) => `ليس في مضيف Gloss هذا استدعاء باسم «${isolate(name)}».`,
  invalidCall: (name, field, reason) =>
    `في الاستدعاء «${isolate(name)}» ${field ? `قيمة غير صالحة للحقل «${isolate(field)}»` : 'وسيطة غير صالحة'}. ${isolate(reason)}.`,
  untrustedSender: 'هذه الصفحة ليست جزءًا من Gloss، لذا رُفض طلبها.',
  wrongOrigin: 'لم يأتِ هذا الطلب من عنوان Gloss نفسه، لذا رُفض.',
  wrongToken: `ينقص هذا العنوانَ الرمزُ الصحيح. افتح العنوان الكامل الذي عرضه «${isolate('gloss serve')}».`,
  noSuchPage: 'لا توجد صفحة في Gloss بهذا العنوان.',
  requestTooLarge: (megabytes) => `يتجاوز حجم الطلب ${formatNumber(megabytes)} ميغابايت.`,
  requestNotJson: (reason) => `الطلب ليس بتنسيق JSON: ${isolate(reason)}`,
  portInUse: (port) =>
    `المنفذ ${port} قيد الاستخدام. اختر غيره باستخدام ${isolate('--port')}، أو استخدم ${isolate('--port 0')} لأي منفذ متاح.`,
  workerStopped: (reason) => `توقفت مهمة في الخلفية بشكل غير متوقع (${isolate(reason)}).`,
  badFileName: (name) => `الاسم «${isolate(name)}» ليس اسم ملف.`,
  noSuchUpload: 'لم تصل الملفات. اخترها مرة أخرى.',
  noCalendarApp: (path, reason) =>
    `لم يفتح أي تطبيق تقويم الحدث (${isolate(reason)}). وهو محفوظ في ${isolate(path)}.`,
  unreachable: `يتعذّر على Gloss الوصول إلى مضيفه. تأكد من أن «${isolate('gloss serve')}» ما زال يعمل.`,
};

export const notebook: Translation['notebook'] = {
  locked: (path) => `دفتر الملاحظات في ${isolate(path)} مقفل من برنامج آخر. أغلق ذلك البرنامج وأعد المحاولة.`,
  unwritable: (path, reason) =>
    `يتعذّر على Gloss الكتابة في دفتر الملاحظات في ${isolate(path)} (${isolate(reason)}). تحقق من المجلد وأذوناته، أو اختر غيره باستخدام ${isolate('--data')}.`,
  diskFull: (path) => `القرص الذي يحتوي على ${isolate(path)} ممتلئ. أخلِ بعض المساحة وأعد المحاولة.`,
  tooNew: (path, found, known) =>
    `كُتب دفتر الملاحظات في ${isolate(path)} بإصدار أحدث من Gloss (التنسيق ${formatNumber(found)}، وهذا الإصدار يقرأ حتى ${formatNumber(known)}). حدّث Gloss لفتحه. لم يتغير شيء.`,
  damaged: (path, reason) =>
    `تتعذّر قراءة دفتر الملاحظات في ${isolate(path)} (${isolate(reason)}). لم يتغير شيء.`,
  missing: 'الملف مفقود أو فارغ',
  unreadable: (title, reason) =>
    `تتعذّر قراءة الملاحظة «${isolate(title)}» (${isolate(reason)})، لذا تُركت كما هي.`,
  foreign: 'الملف قاعدة بيانات لبرنامج آخر',
  noSuchNote: 'لم تعد هذه الملاحظة في دفتر الملاحظات هذا.',
  newerNote: 'كُتبت بإصدار أحدث من Gloss',
  newerSchema: (sent, known) =>
    `المحتوى مخصص للإصدار ${sent} من مخطط المستندات، ولا يعرف Gloss هذا إلا حتى الإصدار ${known}.`,
  unknownAttributes: (names) => `لا يعرف Gloss هذه السمات، فأغفلها: ${names}`,
  invalidDocument: (reason) => `الملاحظة ليست مستندًا صالحًا: ${isolate(reason)}`,
  invalidEdit: (reason) => `أحد التعديلات لا يتوافق مع الملاحظة: ${isolate(reason)}`,
  outOfStep: 'نسخة الملاحظة في هذه النافذة تختلف كثيرًا عن نسخة دفتر الملاحظات، فيتعذّر دمجهما.',
  indexFailed: (title, reason) => `تعذّرت فهرسة الملاحظة «${isolate(title)}»: ${isolate(reason)}`,
  watchFailed: (reason) =>
    `لن تظهر على الفور التغييرات التي تجريها برامج أخرى على دفتر الملاحظات: ${isolate(reason)}`,
};
