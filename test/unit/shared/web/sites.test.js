import { expect, test } from 'vitest';
import { openability } from '../../../../src/shared/web/openable';
import { searchEngines, translationUrl } from '../../../../src/shared/web/sites';
import { fillTemplate } from '../../../../src/shared/web/template';

const text = '-x <b>"a"</b> &q=1 #top 100%25 {language}\n\u001b[2J+';

test.each([
  ...Object.values(searchEngines).map(({ template }) => fillTemplate(template, { text })),
  translationUrl('google', text, 'de'),
  translationUrl('bing', text, 'de'),
])('the text is one field of %s', (url) => {
  expect([...new URL(url).searchParams.values()]).toContain(text);
  expect(openability(url)).toBe('open');
});

test('DeepL gets its slashes escaped, and each site its own code for Chinese', () => {
  expect(['deepl', 'google', 'bing'].map((site) => translationUrl(site, 'a/b', 'zh'))).toEqual([
    'https://www.deepl.com/translator#auto/zh/a%5C%2Fb',
    'https://translate.google.com/?sl=auto&tl=zh-CN&text=a%2Fb&op=translate',
    'https://www.bing.com/translator?to=zh-Hans&text=a%2Fb',
  ]);
});
