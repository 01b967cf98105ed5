import { define } from '../../core/lookup/define';
import { corrections } from '../../core/lookup/spelling';
import { wordNetNotice } from '../../core/lookup/wordnet';
import type { CallOf, Handlers } from '../../shared/api/calls';
import { withUpload } from '../platform/uploads';
import { answerCalls, emit, folder } from '../workers/serve';
import { addDictionaries, listDictionaries, removeDictionary } from './dictionaries/shelf';
import { dictionariesOf, wordNetFiles } from './sources';

const calls: Handlers<CallOf<'lookup'>> = {
  'dictionary.define': ({ text }) => define(dictionariesOf(folder), text),
  'dictionary.notice': () => wordNetNotice(wordNetFiles),
  'dictionary.list': () => listDictionaries(folder),
  'dictionary.add': ({ uploadId }) =>
    withUpload(folder, uploadId, (files) => addDictionaries(folder, files)).finally(() =>
      emit({ type: 'dictionaries.changed' }),
    ),
  'dictionary.remove': ({ dictionaryId }) => {
    removeDictionary(folder, dictionaryId);
    emit({ type: 'dictionaries.changed' });
  },
  'spelling.suggest': ({ word }) => corrections(wordNetFiles, word),
};

answerCalls(() => calls);
