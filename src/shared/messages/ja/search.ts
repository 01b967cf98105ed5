import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';

export const search: Translation['search'] = {
  tokens: {
    title: (words) => `タイトル: ${words}`,
    phrase: (words) => `「${words}」`,
    created: (when) => `作成日: ${when}`,
    edited: (when) => `編集日: ${when}`,
    has: { link: 'リンクあり', image: '画像あり', attachment: '添付ファイルあり', task: '未完了タスクあり' },
    lacks: {
      link: 'リンクなし',
      image: '画像なし',
      attachment: '添付ファイルなし',
      task: '未完了タスクなし',
    },
    is: { pinned: 'ピン留め済み', trashed: 'ゴミ箱内' },
    not: '除外',
    or: 'または',
  },
  periods: {
    today: '今日',
    yesterday: '昨日',
    'this week': '今週',
    'last week': '先週',
    'past 7 days': '過去7日間',
    'this month': '今月',
    'last month': '先月',
    'past 30 days': '過去30日間',
    'this year': '今年',
    'last year': '昨年',
  },
  tokenActions: '条件のアクション',
  searchAs: '条件の種類',
  kinds: { tag: 'タグ', title: 'タイトル', phrase: 'フレーズ', created: '作成日', edited: '編集日' },
  refinements: '検索を絞り込む',
  recent: '最近の検索',
  saved: '保存した検索',
  savedActions: '保存した検索のアクション',
  saveDialog: { title: '検索を保存', field: '名前', confirm: '保存' },
  renameDialog: { title: '保存した検索の名前を変更', field: '名前', confirm: '変更' },
  blankName: '保存する検索には名前が必要です。',
  tooManySaved: (most) =>
    `サイドバーに保存できる検索は${formatNumber(most)}件までです。先にどれかを削除してください。`,
  removed: (name) => `「${name}」を削除しました。`,
  showingResultsFor: '次の検索結果を表示しています:',
  searchInsteadFor: '元の語句で検索:',
  didYouMean: 'もしかして:',
  indexing: ({ done, total }) => `インデックスを作成中: ${formatNumber(done)}/${formatNumber(total)}`,
  incomplete: '完了するまで、一部のノートが検索されないことがあります。',
  rebuilding: '検索インデックスを再構築しています。',
  damaged: (reason) =>
    `検索インデックスが破損していたため（${reason}）、再構築しています。ノートに影響はありません。`,
  behind: (reason) =>
    `インデックスを更新できなかったため、最近の編集内容が検索されないことがあります。${reason}`,
};
