import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const glossLinks: Translation['glossLinks'] = {
  unknown: (link) =>
    `リンク${link}を認識できません。使用できるのはgloss://note/ID、gloss://search?q=TEXT、gloss://new?text=TEXTです。`,
  tooLong: (most) => `gloss://リンクの上限は${formatNumber(most)}文字のため、このリンクは開きませんでした。`,
  badNoteId: (id) => `「${id}」はノートのIDではありません。`,
  noteDeleted: 'そのノートは削除されたか、別のノートブックにあります。',
};

export const quickNote: Translation['quickNote'] = {
  title: 'クイックノート',
  openInLibrary: 'Glossで開く',
};

export const clipboard: Translation['clipboard'] = {
  empty: 'クリップボードにノートにできる内容がありません。先にテキストか画像をコピーしてください。',
  noText: {
    title: '調べるテキストがありません',
    hint: '任意のアプリで語句をコピーしてから、もう一度お試しください。',
  },
  lookUp: '調べる',
  ways: { definition: '辞書', search: '検索' },
};

export const desktopSettings: Translation['desktopSettings'] = {
  everywhere: 'どのアプリからでも',
  refused: (keys) =>
    `${keys}を登録できませんでした。ほかのアプリかシステムが使用している可能性があります。別のキーを選んでください。`,
  showsTray: '通知領域にGlossを表示',
  showsInMenuBar: 'メニューバーにGlossを表示',
  closesToTray: '最後のウィンドウを閉じても実行を続ける',
  closesToTrayHint:
    'クイックノートと通知領域のアイコンは引き続き使えます。Glossをもう一度開くとウィンドウが戻ります。',
  startsAtLogin: 'ログイン時に起動',
  startsAtLoginHint: 'ウィンドウを開かずに起動します。',
  loginRefused:
    'システムがこの変更を受け付けませんでした。システム設定のログイン項目またはスタートアップアプリでGlossを確認してください。',
  jumpListDenied: 'Windowsが最近使った項目を表示しない設定のため、ジャンプリストにノートは表示されません。',
  jumpListFailed: (reason) => `ジャンプリストの一部をWindowsに登録できませんでした（${reason}）。`,
  stateFailed: (path, reason) => `ウィンドウの位置を${path}に保存できませんでした: ${reason}`,
};

export const pdf: Translation['pdf'] = {
  title: 'PDFとしてエクスポート',
  exportResults: '結果をPDFとしてエクスポート…',
  paper: 'ページ',
  papers: { long: '長い1ページ', a4: 'A4', letter: 'USレター' },
  several: (count, most) =>
    plural(count, {
      other: `#件のノートを1つのファイルにまとめ、ノートごとに改ページします。上限は${formatNumber(most)}件です。`,
    }),
  tooMany: (count, most) =>
    `1つのPDFに入るノートは${formatNumber(most)}件までですが、${formatNumber(count)}件あります。選択を減らすか、検索を絞り込んでください。`,
  confirm: 'エクスポート…',
  making: 'PDFを作成中',
  progress: (done, total) => plural(total, { other: `#件中${formatNumber(done)}件` }),
  saved: (path) => `${path}に保存しました。`,
  noteFailed: (position, reason) => `${formatNumber(position)}件目のノートを除外しました: ${reason}`,
  unsaved: '未保存の編集内容はPDFに含まれません。印刷であれば含めることができます。',
  stopped: 'ページを描画するウィンドウが停止しました。',
  unwritable: (path, reason) => `${path}に書き込めませんでした: ${reason}`,
};
