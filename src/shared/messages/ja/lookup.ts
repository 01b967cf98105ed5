import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const results: Translation['results'] = {
  label: '検索結果',
  refine: '検索を絞り込む',
  sources: '検索対象',
  notesTab: 'ノート',
  webTab: 'Web',
  count: (count) => plural(count, { other: 'ほかのノート#件' }),
  empty: {
    title: '一致するノートはほかにありません',
    hint: '語句を減らすか、これについてノートを書いてみましょう。',
  },
  failed: '検索を完了できませんでした',
};

export const web: Translation['web'] = {
  off: {
    title: 'Webの検索結果はオフです',
    hint: '検索語句は、このタブからのみ、選択した検索先に送信されます。',
  },
  useWikipedia: 'Wikipediaを使用',
  useSearxng: 'SearXNGを使用…',
  waiting: {
    title: 'まだ何も送信されていません',
    hint: '必要に応じて語句を変更し、Enterキーを押して検索してください。',
  },
  empty: { title: 'Webに結果がありません', hint: '入力内容を確認するか、語句を減らしてください。' },
  from: (host) => `提供元: ${host}`,
  notChosen: 'Webの検索先が選択されていません。設定で選択してください。',
  badAddress: (address) =>
    `「${address}」はWebアドレスではありません。https://またはhttp://で始まる必要があります。`,
  timedOut: (host) => `${host}からの応答がタイムアウトしました。`,
  unreachable: (host, reason) => `${host}に接続できませんでした（${reason}）。`,
  rateLimited: (host, seconds) =>
    `${host}へのリクエストが多すぎます。${seconds ? plural(seconds, { other: '#秒後に' }) : 'しばらくしてから'}もう一度お試しください。`,
  jsonDisabled: (host) =>
    `${host}が検索を拒否しました。settings.ymlのsearch.formatsにjsonを含める必要があります。`,
  failed: (host, status) => `${host}がエラー${status}を返しました。`,
  malformed: (host) =>
    `${host}からの応答は検索結果のリストではありません。設定でアドレスを確認してください。`,
  tooLarge: (host) => `${host}からの応答は、検索結果としては大きすぎます。`,
  previewFailed: (url, reason) => `${url}を読み込めませんでした（${reason}）。`,
};

export const definition: Translation['definition'] = {
  label: '意味',
  translationLabel: '翻訳',
  partsOfSpeech: { noun: '名詞', verb: '動詞', adjective: '形容詞', adverb: '副詞' },
  synonyms: '類義語',
  seeAlso: '関連項目',
  suggestions: 'もしかして',
  example: (text) => `「${text}」`,
  moreSenses: (count) => plural(count, { other: 'ほか#件の意味' }),
  empty: { title: '意味が見つかりません', hint: 'スペルを確認するか、設定で辞書を追加してください。' },
  noTranslation: { title: 'お使いの辞書にはありません', hint: '翻訳サイトで見つかるかもしれません。' },
  translateOn: (site) => `${site}で開く`,
  failed: '辞書を読み込めませんでした',
  wordNet: 'WordNet 3.1、プリンストン大学',
};

export const dictionaries: Translation['dictionaries'] = {
  nothingToAdd:
    '辞書のファイルをすべてまとめて選択してください。StarDictは.ifo、.idx、.dict.dz、dictdは.indexと.dict.dzです。',
  missingFile: (name, missing) =>
    `${name}には${missing}も必要です。辞書のファイルをすべてまとめて選択してください。`,
  unreadable: (name, reason) => `${name}を読み込めません: ${reason}`,
  notStarDict: 'ファイルの先頭がStarDictの形式ではありません。',
  badIndexLine: (line) => `${formatNumber(line)}行目が単語、オフセット、長さの形式になっていません。`,
  indexCutShort: '索引が途中で切れています。',
  articlesCutShort: '本文が途中で切れているか、別の索引のものです。',
  noWords: '単語が含まれていません。',
  tooLarge: (megabytes) => `展開後のサイズが${formatNumber(megabytes)} MBを超えます。`,
  damaged: (name, reason) =>
    `辞書${name}は破損しています（${reason}）。設定で削除してから、もう一度追加してください。`,
};
