import type { Translation } from '../en';
import { isolate } from './isolate';

export const touch: Translation['touch'] = {
  editBar: 'التحرير',
  formatBar: 'شريط التنسيق',
  done: {
    'edit.undo': 'تراجع',
    'edit.redo': 'إعادة',
    'edit.cut': 'قص',
    'edit.copy': 'نسخ',
    'edit.paste': 'لصق',
  },
  notDone: {
    'edit.undo': 'لا يوجد ما يمكن التراجع عنه',
    'edit.redo': 'لا يوجد ما يمكن إعادته',
    'edit.cut': 'حدّد نصًا لقصه',
    'edit.copy': 'حدّد نصًا لنسخه',
    'edit.paste': 'اضغط على موضع اللصق أولًا',
  },
  hideKeyboard: 'إخفاء لوحة المفاتيح',
  unpin: 'إلغاء التثبيت',
  pinned: (title) => `تم تثبيت «${isolate(title)}».`,
  unpinned: (title) => `تم إلغاء تثبيت «${isolate(title)}».`,
  restored: (title) => `تمت استعادة «${isolate(title)}».`,
  heading: 'اللمس',
  gestures: 'إيماءات التحرير بثلاثة أصابع',
  gesturesHint: 'ضمّ أصابعك للنسخ، وباعد بينها للصق، واسحب للتراجع أو الإعادة، واضغط لإظهار أزرارها.',
  systemHint: 'يحتفظ Windows بإيماءات الأصابع الثلاثة لنفسه إلى أن يتم إيقافها في إعدادات اللمس.',
  systemSettings: 'فتح إعدادات اللمس',
};

export const sheets: Translation['sheets'] = {
  expand: 'توسيع',
  collapse: 'طي',
  unsaved: 'هل تريد حفظ ما أدخلته؟',
  discard: 'تجاهل',
  keepEditing: 'متابعة التحرير',
};
