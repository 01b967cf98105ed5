import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { isolate } from './isolate';
import { characters, notes } from './plural';

export const glossLinks: Translation['glossLinks'] = {
  unknown: (link) =>
    `لا يتعرّف Gloss على الرابط ${isolate(link)}. الصيغ المقبولة هي ${isolate('gloss://note/ID')} و${isolate('gloss://search?q=TEXT')} و${isolate('gloss://new?text=TEXT')}.`,
  tooLong: (most) =>
    `لم يُفتح هذا الرابط، لأن روابط ${isolate('gloss://')} لا تتسع لأكثر من ${characters(most)}.`,
  badNoteId: (id) => `القيمة «${isolate(id)}» ليست معرّف ملاحظة.`,
  noteDeleted: 'حُذفت هذه الملاحظة، أو أنها في دفتر ملاحظات آخر.',
};

export const quickNote: Translation['quickNote'] = {
  title: 'ملاحظة سريعة',
  openInLibrary: 'فتح في Gloss',
};

export const clipboard: Translation['clipboard'] = {
  empty: 'ليس في الحافظة ما يصلح لإنشاء ملاحظة. انسخ نصًا أو صورة أولًا.',
  noText: { title: 'لا يوجد نص للبحث عنه', hint: 'انسخ كلمة أو عبارة من أي تطبيق، ثم أعد المحاولة.' },
  lookUp: 'استعلام',
  ways: { definition: 'تعريف', search: 'بحث' },
};

export const desktopSettings: Translation['desktopSettings'] = {
  everywhere: 'من أي تطبيق',
  refused: (keys) =>
    `تعذّر تسجيل ${isolate(keys)}. الأرجح أن النظام أو تطبيقًا آخر يستخدمه، فاختر مفاتيح أخرى.`,
  showsTray: 'إظهار Gloss في منطقة الإعلام',
  showsInMenuBar: 'إظهار Gloss في شريط القوائم',
  closesToTray: 'متابعة التشغيل بعد إغلاق آخر نافذة',
  closesToTrayHint: 'تبقى الملاحظة السريعة ومنطقة الإعلام في متناولك. افتح Gloss مجددًا لإعادة نافذته.',
  startsAtLogin: 'التشغيل عند تسجيل الدخول',
  startsAtLoginHint: 'يبدأ Gloss دون نافذة.',
  loginRefused:
    'لم يقبل النظام هذا التغيير. ابحث عن Gloss ضمن عناصر تسجيل الدخول أو تطبيقات بدء التشغيل في إعداداته.',
  jumpListDenied:
    'تم ضبط Windows على عدم إظهار العناصر الأخيرة، لذا تخلو قائمة الانتقال السريع من الملاحظات.',
  jumpListFailed: (reason) => `لم يقبل Windows قائمة الانتقال السريع كاملة (${isolate(reason)}).`,
  stateFailed: (path, reason) => `تعذّر حفظ مواضع النوافذ في ${isolate(path)}: ${isolate(reason)}`,
};

export const pdf: Translation['pdf'] = {
  title: 'تصدير بتنسيق PDF',
  exportResults: 'تصدير النتائج بتنسيق PDF…',
  paper: 'الصفحات',
  papers: { long: 'صفحة واحدة طويلة', a4: 'A4', letter: 'US Letter' },
  several: (count, most) =>
    `سيتم جمع ${notes(count)} في ملف واحد، وتبدأ كل ملاحظة في صفحة جديدة. الحد الأقصى ${formatNumber(most)}.`,
  tooMany: (count, most) =>
    `لا يتسع ملف PDF لأكثر من ${notes(most)}، والعدد هنا ${formatNumber(count)}. حدّد عددًا أقل أو ضيّق نطاق البحث.`,
  confirm: 'تصدير…',
  making: 'جارٍ إنشاء ملف PDF',
  progress: (done, total) => `${formatNumber(done)} من ${notes(total)}`,
  saved: (path) => `تم الحفظ باسم ${isolate(path)}.`,
  noteFailed: (position, reason) => `تم تخطي الملاحظة رقم ${formatNumber(position)}: ${isolate(reason)}`,
  unsaved: 'بعض التعديلات لم تُحفظ بعد، ولن تظهر في ملف PDF. لكن يمكن إظهارها بالطباعة.',
  stopped: 'توقفت النافذة التي ترسم الصفحات.',
  unwritable: (path, reason) => `تعذّرت كتابة ${isolate(path)}: ${isolate(reason)}`,
};
