import type { Handler, Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { tagsStarting } from '../../../shared/query/suggestions';
import { tagKey } from '../../../shared/text/tag-labels';
import { confirm } from '../../base/dialogs/dialogs';
import { withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { pick } from '../../base/menus/Picker';
import { showScope, useLibrary } from '../../notes/list/library';
import { knownTags } from '../../notes/list/overview';
import { scopeIcons } from '../../notes/list/scopes';
import { saveAll } from '../../notes/saving/saving';
import { askForTag } from './note-edits';

const text = messages.tags;

const tagNamed = (label: string) => knownTags().find((tag) => tagKey(tag.label) === tagKey(label));
const countOf = (label: string) => tagNamed(label)?.count ?? 0;

async function change(from: string, to: string | null): Promise<void> {
  await saveAll();
  await withStatus(messages.library.working, call('library.renameTag', { from, to }));
  const { scope } = useLibrary.getState();
  if (scope.kind === 'tag' && `${tagKey(scope.label)}/`.startsWith(`${tagKey(from)}/`))
    showScope(to === null ? { kind: 'all' } : { kind: 'tag', label: to });
}

async function moveTo(from: string, to: string): Promise<void> {
  const isMerge = tagKey(to) !== tagKey(from) && tagNamed(to) !== undefined;
  if (!isMerge || (await confirm(text.mergeQuestion(from, to, countOf(from))))) await change(from, to);
}

async function rename(from: string): Promise<void> {
  const to = await askForTag(text.rename, from);
  if (to && to !== from) await moveTo(from, to);
}

async function merge(from: string): Promise<void> {
  const others = knownTags().filter(({ label }) => label !== from);
  const to = await pick({
    ...text.mergeInto(from),
    find: (typed) =>
      tagsStarting(others, typed).map(({ label, count }) => ({
        value: label,
        title: label,
        detail: messages.library.noteCount(count),
        icon: scopeIcons.tag,
      })),
  });
  if (to) await moveTo(from, to);
}

async function remove(label: string): Promise<void> {
  if (await confirm({ ...text.removeQuestion(label, countOf(label)), destructive: true }))
    await change(label, null);
}

const withTag =
  (run: (label: string) => unknown): Handler =>
  (label) =>
    label ? { run: () => run(label) } : 'hidden';

export const tagResponder: Responder = {
  'tag.rename': withTag(rename),
  'tag.merge': withTag(merge),
  'tag.remove': withTag(remove),
};
