import type { Handlers } from '../../shared/api';
import { withUpload } from '../uploads';
import type { CallOf } from '../workers/protocol';
import { emit, folder, serveRequests } from '../workers/serve';
import { define } from './define';
import { addDictionaries, listDictionaries, removeDictionary } from './dictionaries/shelf';
import { corrections } from './spelling';
import { wordNetNotice } from './wordnet';

const calls: Handlers<CallOf<'lookup'>> = {
  'dictionary.define': ({ text }) => define(folder, text),
  'dictionary.notice': wordNetNotice,
  'dictionary.list': () => listDictionaries(folder),
  'dictionary.add': ({ uploadId }) =>
    withUpload(folder, uploadId, (files) => addDictionaries(folder, files)).finally(() =>
      emit({ type: 'dictionaries.changed' }),
    ),
  'dictionary.remove': ({ dictionaryId }) => {
    removeDictionary(folder, dictionaryId);
    emit({ type: 'dictionaries.changed' });
  },
  'spelling.suggest': ({ word }) => corrections(word),
};

serveRequests<'lookup'>(({ name, params }) => (name === 'close' ? undefined : calls[name](params as never)));
