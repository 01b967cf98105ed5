import type { Translation } from '../en';
import { plural } from './plural';

export const importing: Translation['importing'] = {
  button: 'インポート',
  fileKinds: 'ノートとエクスポートデータ',
  allFiles: 'すべてのファイル',
  title: 'ノートをインポート中',
  sending: 'ファイルを読み込み中',
  soFar: (count) => plural(count, { other: '現在#件' }),
  dropHere: 'ドロップしてインポート',
  imported: (count) => plural(count, { other: '#件のノートをインポートしました' }),
  nothing: 'ノートはインポートされませんでした',
  cancelled: 'インポートをキャンセルしました。同じファイルをもう一度インポートすると、続きから再開します。',
  quitQuestion: 'ノートのインポート中です。終了しますか？',
  quitDetail:
    'ここまでにインポートしたノートは残ります。残りは、同じファイルをもう一度インポートすると追加されます。',
  keepImporting: 'インポートを続ける',
  failed: (reason) => `インポートが途中で停止しました。${reason}`,
  unchanged: (count) => plural(count, { other: '#件のノートはインポート済みのため、追加しません。' }),
  alreadyHere: 'このノートブックに変更なく残っているノートからエクスポートされたものです。',
  guessedNames: (encoding) =>
    `アーカイブにファイル名の文字コードの指定がないため、${encoding}として読み込みました。タイトルが文字化けしている場合は、インポートを元に戻し、アーカイブを展開してからフォルダーをインポートしてください。`,
  skipped: (count) => plural(count, { other: '#個のファイルをスキップしました' }),
  warnings: (count) => plural(count, { other: '確認が必要な項目が#件あります' }),
  more: (count) => plural(count, { other: 'ほか#件。' }),
  showReport: 'レポートを表示',
  undo: 'インポートを元に戻す',
  undoQuestion: (notes) => `前回のインポート（${notes}）を元に戻しますか？`,
  undoDetail:
    'インポートしたノートは、その後に編集したものを除いて完全に削除されます。元のファイルは変更されません。',
};

export const mirror: Translation['mirror'] = {
  heading: 'ミラーフォルダー',
  hint: 'システムの検索で見つかるように、すべてのノートのMarkdownコピーをここに保存します。コピーを編集してもノートには反映されません。',
  inBrowser: '指定するには「gloss export DIR --mirror」を実行してください。',
  choose: 'フォルダーを選択…',
  chooseButton: 'ここにミラーリング',
  stop: 'ミラーリングを停止',
  updating: '更新中…',
  upToDate: '最新の状態です。',
};

export const fileText: Translation['fileText'] = {
  label: 'ファイル内のテキスト',
  reading: 'ファイルを読み取り中…',
  failed: 'テキストを読み込めませんでした',
  foundIn: (name) => `${name}内`,
  foundInPicture: '画像内',
  states: {
    none: { title: 'テキストが見つかりませんでした', hint: '英語以外の言語は設定で追加してください。' },
    damaged: {
      title: 'このファイルは破損しています',
      hint: 'テキストを読み取れません。別のコピーを添付してください。',
    },
    encrypted: {
      title: 'このファイルはパスワードで保護されています',
      hint: 'テキストを検索するには、パスワードのないコピーを添付してください。',
    },
    'too-large': {
      title: 'このファイルは大きすぎて読み取れません',
      hint: 'テキストを検索するには、サイズの小さいコピーを添付してください。',
    },
  },
  languages: '画像内のテキスト',
  languagesHint:
    '英語はそのまま読み取れます。ほかの言語には、jpn.traineddataなどのTesseractファイルを追加してください。',
  addLanguage: '言語を追加…',
};
