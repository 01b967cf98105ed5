import type { Translation } from '../en';
import { isolate } from './isolate';
import { files, noteCount, notes, plural } from './plural';

export const importing: Translation['importing'] = {
  button: 'استيراد',
  fileKinds: 'الملاحظات والملفات المصدّرة',
  allFiles: 'كل الملفات',
  title: 'جارٍ استيراد الملاحظات',
  sending: 'جارٍ قراءة الملفات',
  soFar: (count) => `${noteCount(count)} حتى الآن`,
  dropHere: 'أفلِت للاستيراد',
  imported: (count) => `تم استيراد ${notes(count)}`,
  nothing: 'لم يتم استيراد أي ملاحظات',
  cancelled: 'تم إلغاء الاستيراد. استورد الملفات نفسها مجددًا للمتابعة من حيث توقفت.',
  quitQuestion: 'هل تريد الإنهاء أثناء استيراد الملاحظات؟',
  quitDetail: 'تبقى الملاحظات التي استُوردت حتى الآن. استورد الملفات نفسها مجددًا لإضافة الباقي.',
  keepImporting: 'متابعة الاستيراد',
  failed: (reason) => `توقف الاستيراد قبل اكتماله. ${isolate(reason)}`,
  unchanged: (count) =>
    plural(count, {
      zero: 'لا توجد ملاحظات سبق استيرادها.',
      one: 'سبق استيراد ملاحظة واحدة، ولن تُضاف مجددًا.',
      two: 'سبق استيراد ملاحظتين، ولن تُضافا مجددًا.',
      few: 'سبق استيراد # ملاحظات، ولن تُضاف مجددًا.',
      many: 'سبق استيراد # ملاحظةً، ولن تُضاف مجددًا.',
      other: 'سبق استيراد # ملاحظة، ولن تُضاف مجددًا.',
    }),
  alreadyHere: 'صُدِّر من ملاحظة ما زالت في دفتر الملاحظات هذا دون تغيير.',
  guessedNames: (encoding) =>
    `لا يذكر الأرشيف ترميز أسماء ملفاته، فقُرئت بترميز ${isolate(encoding)}. إذا بدت العناوين خاطئة فتراجع عن الاستيراد، وفك ضغط الأرشيف، ثم استورد المجلد.`,
  skipped: (count) => `تم تخطي ${files(count)}`,
  warnings: (count) =>
    plural(count, {
      zero: 'لا شيء للمراجعة',
      one: 'أمر واحد للمراجعة',
      two: 'أمران للمراجعة',
      few: '# أمور للمراجعة',
      many: '# أمرًا للمراجعة',
      other: '# أمر للمراجعة',
    }),
  more: (count) =>
    plural(count, {
      zero: 'ولا شيء غير ذلك.',
      one: 'وعنصر آخر.',
      two: 'وعنصران آخران.',
      few: 'و# عناصر أخرى.',
      many: 'و# عنصرًا آخر.',
      other: 'و# عنصر آخر.',
    }),
  showReport: 'إظهار التقرير',
  undo: 'تراجع عن الاستيراد',
  undoQuestion: (notes) => `هل تريد التراجع عن آخر استيراد (${notes})؟`,
  undoDetail: 'ستُزال ملاحظاته نهائيًا، باستثناء ما عدّلته منها بعد ذلك. ولن تتأثر الملفات الأصلية.',
};

export const mirror: Translation['mirror'] = {
  heading: 'مجلد النسخ المتطابق',
  hint: 'يحتفظ Gloss فيه بنسخة Markdown من كل ملاحظة ليعثر عليها بحث النظام. ولا تنتقل تعديلات النسخ إلى الملاحظات.',
  inBrowser: `لاختيار مجلد، شغّل «${isolate('gloss export DIR --mirror')}».`,
  choose: 'اختيار مجلد…',
  chooseButton: 'النسخ إلى هنا',
  stop: 'إيقاف النسخ المتطابق',
  updating: 'جارٍ التحديث…',
  upToDate: 'المجلد محدَّث.',
};

export const fileText: Translation['fileText'] = {
  label: 'النص في الملف',
  reading: 'جارٍ قراءة الملف…',
  failed: 'تعذّر تحميل النص',
  foundIn: (name) => `في ${isolate(name)}`,
  foundInPicture: 'في صورة',
  states: {
    none: { title: 'لم يُعثر على نص', hint: 'إذا كان النص بغير الإنجليزية، فأضف لغته في الإعدادات.' },
    damaged: { title: 'هذا الملف تالف', hint: 'تتعذّر قراءة نصه. أرفق نسخة أخرى منه.' },
    encrypted: { title: 'هذا الملف محمي بكلمة مرور', hint: 'أرفق نسخة بلا كلمة مرور للبحث في نصه.' },
    'too-large': { title: 'هذا الملف أكبر من أن يُقرأ', hint: 'أرفق نسخة أصغر للبحث في نصه.' },
  },
  languages: 'النص في الصور',
  languagesHint: `يقرأ Gloss الإنجليزية دون إضافات. ولقراءة لغة أخرى، أضف ملف Tesseract الخاص بها، مثل ${isolate('ara.traineddata')}.`,
  addLanguage: 'إضافة لغة…',
};
