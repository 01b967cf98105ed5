import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { editor as english } from '../en/window';
import { plural } from './plural';

export const common: Translation['common'] = {
  back: '戻る',
  cancel: 'キャンセル',
  close: '閉じる',
  done: '完了',
  dismiss: '閉じる',
  loading: '読み込み中…',
  retry: '再試行',
  showMore: 'さらに表示',
  save: '保存',
  copied: 'コピーしました。',
  percent: (value) => formatNumber(value / 100, { style: 'percent' }),
  cannotDraw: '表示できませんでした',
  partlyLoaded: 'メニューとリストを読み込めませんでした。このノートには引き続き入力できます。',
  cannotOpen: 'このノートブックを開けません',
};

export const about: Translation['about'] = {
  version: (version) => `バージョン ${version}`,
  summary: 'ローカルファーストのノートエディターです。MITライセンスのフリーソフトウェアです。',
  wordnet: '語義はプリンストン大学のWordNet®に基づいています:',
};

export const library: Translation['library'] = {
  sidebar: 'ライブラリ',
  scopes: { all: 'すべてのノート', pinned: 'ピン留め', trash: 'ゴミ箱' },
  tags: 'タグ',
  noTags: 'ノート内の単語を選択して「チップにする」を選ぶと、タグが付きます。',
  listPane: 'ノート一覧',
  notes: 'ノート',
  searchLabel: 'ノートを検索',
  searchPlaceholder: '検索',
  clearSearch: '検索をクリア',
  untitled: '無題',
  noPreview: '追加テキストなし',
  pinned: 'ピン留め',
  yesterday: '昨日',
  noteCount: (count) => plural(count, { other: '#件のノート' }),
  resultCount: (count) => plural(count, { other: '#件の結果' }),
  loadFailed: 'ノートを読み込めませんでした',
  deleted: (title) => `「${title}」をゴミ箱に移動しました。`,
  deletedMany: (count) => plural(count, { other: '#件のノートをゴミ箱に移動しました。' }),
  restoredMany: (count) => plural(count, { other: '#件のノートを復元しました。' }),
  eraseQuestion: (count) => plural(count, { other: '#件のノートを完全に削除しますか？' }),
  erased: '完全に削除しました。',
  chosenCount: (count) => plural(count, { other: '#件を選択中' }),
  chosenHint: 'リストの下のボタンで、選択したノートを操作できます。',
  chosenActions: '選択したノートのアクション',
  working: '処理中…',
  quickOpen: {
    label: 'すばやく開く',
    field: 'タイトルでノートを開く',
    empty: 'ほかのノートはまだありません。',
  },
  rename: {
    title: 'ノートの名前を変更',
    field: 'タイトル',
    confirm: '変更',
    blank: 'タイトルには1文字以上が必要です。',
  },
  newTag: {
    title: '新規タグ',
    field: 'タグ',
    confirm: '追加',
    invalid: (most) => `タグは文字か数字を含む${formatNumber(most)}文字以内にしてください。`,
  },
  copyTitle: (title) => `${title}のコピー`,
  noSuchTitle: (title) => `「${title}」というノートはありません。`,
  createIt: '作成',
  empty: {
    all: { title: 'ノートはまだありません', hint: '「新規ノート」を選んで書き始めましょう。' },
    pinned: {
      title: 'ピン留めしたノートはありません',
      hint: 'ノートをピン留めすると、ここと一覧の先頭に表示されます。',
    },
    trash: { title: 'ゴミ箱は空です', hint: '削除したノートはここに残り、あとで復元できます。' },
    tag: {
      title: 'このタグのノートはありません',
      hint: 'ノート内の単語を選択して「チップにする」を選ぶと、タグが付きます。',
    },
    search: { title: '結果がありません', hint: '入力内容を確認するか、語句を減らしてください。' },
  },
};

export const tags: Translation['tags'] = {
  actions: 'タグのアクション',
  rename: { title: 'タグの名前を変更', field: '名前（/で階層化）', confirm: '変更' },
  mergeInto: (label) => ({
    label: 'タグを統合',
    field: `#${label}の統合先`,
    empty: 'この文字で始まるタグはほかにありません。',
  }),
  mergeQuestion: (from, to, count) => ({
    title: `#${from}を#${to}に統合しますか？`,
    detail: plural(count, { other: '#件のノートが変更されます。' }),
    confirm: '統合',
  }),
  removeQuestion: (label, count) => ({
    title: `#${label}とその下位のタグを削除しますか？`,
    detail: plural(count, { other: '#件のノートが変更されます。文中のタグは通常の単語として残ります。' }),
    confirm: '削除',
  }),
  collapsed: '折りたたみ中',
};

export const find: Translation['find'] = {
  bar: '検索と置換',
  field: 'ノート内を検索',
  replacement: '置換後の文字列',
  matchCase: '大文字と小文字を区別',
  showReplace: '置換を表示',
  position: (current, count, hasMore) =>
    count === 0 ? '一致なし' : `${formatNumber(current)}/${formatNumber(count)}${hasMore ? '+' : ''}`,
  replaced: (count) => plural(count, { other: '#件を置換しました。' }),
};

export const outline: Translation['outline'] = {
  title: 'アウトライン',
  noHeadings: '行頭に#を入力すると見出しになります。',
  backlinks: 'バックリンク',
  noBacklinks: 'ここにリンクしているノートはまだありません。ノートで[[と入力するとリンクを作成できます。',
  words: '単語数',
  characters: '文字数',
  readingTime: '読了時間',
  minutes: (count) => plural(count, { other: '#分' }),
  created: '作成日',
  edited: '編集日',
};

export const editor: Translation['editor'] = {
  wordCount: (count) => plural(count, { other: '#語' }),
  unreadable: (reason) =>
    `このノートを読み込めません（${reason}）。テキストのみを表示しており、ノートはそのまま保持されます。続きを書くには複製してください。`,
  link: {
    title: 'リンク',
    field: 'アドレス',
    confirm: '保存',
    invalid: 'このアドレスは開けません。example.orgのように入力してください。',
  },
  codeLanguage: 'コードの言語',
  languages: { ...english.languages, '': 'プレーンテキスト' },
  label: 'ノート',
  pane: 'エディター',
  taskDone: '完了:',
  taskOpen: '未完了:',
  titlePlaceholder: 'タイトル',
  edited: (when) => `編集: ${when}`,
  noNote: { title: '開いているノートはありません', hint: '一覧から選ぶか、新しく作成してください。' },
  startWriting: '書き始める',
  openFailed: 'このノートを開けませんでした',
  inTrash: 'このノートはゴミ箱にあります。編集するには復元してください。',
  clipboardBlocked:
    'ブラウザーがクリップボードの使用を許可しませんでした。代わりにキーボードショートカットを使用してください。',
};

export const saving: Translation['saving'] = {
  notSaved: '未保存',
  retrying: (reason) => `${reason} 編集内容はこのウィンドウに保持され、保存の再試行が続けられます。`,
  keptAsCopy:
    'このウィンドウのテキストをノートブック内のものと統合できなかったため、ノートのコピーとして保存しました。',
  slow: 'ノートブックが応答していません。',
  keepsCrashing: (reason) =>
    `このウィンドウが繰り返し停止しています（${reason}）。ノートは保存されています。ウィンドウを閉じて、Glossを開き直してください。`,
  closeWarning: '保存されていない編集内容があります',
  closeDetail: '今このウィンドウを閉じると、編集内容は失われます。',
  keepOpen: '開いたままにする',
  closeAnyway: 'このまま閉じる',
};

export const links: Translation['links'] = {
  refused: (url) => `この種類のアドレスは開けません: ${url}`,
  openFailed: (url, reason) => `${url}を開けませんでした: ${reason}`,
  appFor: (scheme) => `「${scheme}」リンク用のアプリ`,
  confirmTitle: 'このリンクを別のアプリで開きますか？',
  confirmDetail: (scheme) =>
    `「${scheme}:」リンクを扱うアプリに渡されます。信頼できる場合のみ開いてください。`,
  confirm: '開く',
};
