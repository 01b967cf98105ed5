import { history, undo } from 'prosemirror-history';
import { describe, expect, test } from 'vitest';
import { blockStyles } from '../../../../src/shared/document/commands/blocks';
import { makeTagChip } from '../../../../src/shared/document/commands/chips';
import { markState } from '../../../../src/shared/document/commands/marks';
import { plainText } from '../../../../src/shared/document/plain-text';
import { markTypes } from '../../../../src/shared/document/schema';
import { afterCommand, build, expectDocument, stateOf, tag } from '../../../support/documents.js';

const { doc, p, h2, ul, ol, li, pre, strong, blockquote, br } = build;

describe('Make Chip', () => {
  test.each([
    [doc(p('明天去<a>北京<b>开会')), doc(p('明天去', tag('北京'), '开会'))],
    [doc(p('a<a> reading ', strong('list'), ' <b>b')), doc(p('a ', tag('reading list'), ' b'))],
    [doc(p('<a>#ops<b>')), doc(p(tag('ops')))],
    [doc(p('<a>line'), p('<b>next')), doc(p(tag('line')), p('next'))],
  ])('turns %s into %s', (before, after) => {
    expectDocument(afterCommand(stateOf(before), makeTagChip).doc, after);
  });

  test.each([
    doc(p('no<a>thing')),
    doc(p('a<a> , <b>b')),
    doc(p('<a>two'), p('lines<b>')),
    doc(p('<a>two', br(), 'lines<b>')),
    doc(p('<a>has ', tag('one'), '<b>')),
    doc(pre('<a>code<b>')),
    doc(p(`<a>${'x'.repeat(101)}<b>`)),
  ])('does not apply to %s', (before) => {
    expect(afterCommand(stateOf(before), makeTagChip)).toBeUndefined();
  });

  test('keeps the plain text, and is undone apart from the typing before it', () => {
    const start = stateOf(doc(p('明天去<a>北京<b>开')), [history()]);
    const typed = start.apply(start.tr.insert(7, start.schema.text('会')));
    const chipped = afterCommand(typed, makeTagChip);
    expect(plainText(chipped.doc)).toBe('明天去北京开会');
    expectDocument(afterCommand(chipped, undo).doc, doc(p('明天去北京开会')));
  });
});

test.each([
  [blockStyles.heading(2), doc(h2('text'))],
  [blockStyles.codeBlock, doc(pre('text'))],
  [blockStyles.bulletList, doc(ul(li(p('text'))))],
  [blockStyles.numberedList, doc(ol(li(p('text'))))],
  [blockStyles.quote, doc(blockquote(p('text')))],
])('block style %# goes on and off', (style, styled) => {
  const on = afterCommand(stateOf(doc(p('te<a>xt'))), style.toggle);
  expectDocument(on.doc, styled);
  expect(style.isActive(on)).toBe(true);
  expectDocument(afterCommand(on, style.toggle).doc, doc(p('text')));
});

test('a mark is on, off or mixed', () => {
  const stateIn = (...content) => markState(stateOf(doc(p(...content))), markTypes.strong);
  expect(stateIn(strong('<a>all'), ' <b>plain')).toBe('on');
  expect(stateIn(strong('<a>some'), ' plain<b>')).toBe('mixed');
  expect(stateIn(strong('none'), ' <a>plain<b>')).toBe('off');
});
