import { expect, test } from 'vitest';
import { addressAt } from '../../../../src/shared/selection/address';
import { openability } from '../../../../src/shared/web/openable';

test.each([
  ['(see https://example.org/Mole_(unit)).', 'https://example.org/Mole_(unit)'],
  ['请看https://example.org/a。谢谢', 'https://example.org/a'],
  ['请看example.org谢谢', 'https://example.org'],
  ['Try example.org.', 'https://example.org'],
  ['“https://example.org/a”,', 'https://example.org/a'],
  ['https://ölmühle.example/süß', 'https://ölmühle.example/süß'],
  ['http://localhost:3000/a?b=1&c=%20#d', 'http://localhost:3000/a?b=1&c=%20#d'],
  ['(zotero://select/library/items/AB12CD34)', 'zotero://select/library/items/AB12CD34'],
  [`https://example.org/${'a'.repeat(3_000)}`, `https://example.org/${'a'.repeat(3_000)}`],
])('finds the address in %s', (text, url) => {
  expect(addressAt(text)).toMatchObject({ kind: 'link', url });
});

test.each([
  'todo:milk',
  'notes.txt',
  'README.md',
  '3.14',
  'e.g.',
  'user.save()',
  'https://',
  'javascript:alert(1)',
  'JavaScript://example.org/%0aalert(1)',
  'data:text/html,example.org',
  'file:///etc/passwd',
  'C:\\notes\\a.txt',
])('%s is not an address', (text) => {
  expect(addressAt(text)).toBeUndefined();
});

test('an email address is not its site', () => {
  expect(addressAt('ana@example.org')).toMatchObject({ kind: 'email', url: 'mailto:ana@example.org' });
  expect(addressAt('example.org', 'ana@')).toMatchObject({ kind: 'email' });
});

test('a part of an address stands for the whole, and a neighbour does not', () => {
  expect(addressAt('hle', 'see https://ölmü', '.example/süß now').url).toBe('https://ölmühle.example/süß');
  expect(addressAt('see', '', ' https://example.org')).toBeUndefined();
});

test.each([
  ['https://example.org', 'open'],
  ['mailto:ana@example.org', 'open'],
  ['zotero://select/1', 'ask'],
  ['JAVASCRIPT:alert(1)', 'never'],
  [' javascript:alert(1)', 'never'],
  ['java\nscript:alert(1)', 'never'],
  ['smb://server/share', 'never'],
  ['mk:@MSITStore:C:/a.chm::/b.htm', 'never'],
  ['mailto:ana@example.org?subject=a&%41ttach=/notes/private.txt', 'never'],
  ['mailto:?subject=attach%3D&body=%26attach%3Dx', 'open'],
  ['../other.md', 'never'],
])('%j: %s', (url, treatment) => {
  expect(openability(url)).toBe(treatment);
});

test('signs in a mailbox’s name stay part of it', () => {
  expect(addressAt('a&b=c@example.org', '', '').url).toBe('mailto:a%26b%3Dc@example.org');
});
