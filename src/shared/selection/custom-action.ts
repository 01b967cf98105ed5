import { RE2JS, RE2JSException } from 're2js';
import { messages } from '../messages';
import type { CustomAction } from '../settings/settings';
import { openability } from '../web/openable';
import { fillTemplate } from '../web/template';

/** Matching costs at most this many steps for each character. */
const LARGEST_PROGRAM = 600;

const compiled = new Map<string, RE2JS | string>();

/** RE2 never backtracks, so no pattern can stall the window. Gives the reason for one that it cannot take. */
function compile(pattern: string): RE2JS | string {
  let result = compiled.get(pattern);
  if (result !== undefined) return result;
  try {
    result = RE2JS.compile(pattern);
    if (result.programSize() > LARGEST_PROGRAM) result = messages.customActions.patternTooLarge;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    result = messages.customActions.badPattern(error.message.replace(/^error parsing regexp: /, ''));
  }
  compiled.set(pattern, result);
  return result;
}

export function patternProblem(pattern: string): string | undefined {
  const result = pattern ? compile(pattern) : undefined;
  return typeof result === 'string' ? result : undefined;
}

export function templateProblem(template: string, pattern: string): string | undefined {
  const names = Array.from(template.matchAll(/\{(\w+)\}/g), (match) => match[1] ?? '');
  const regexp = pattern ? compile(pattern) : undefined;
  const groups = typeof regexp === 'object' ? regexp.groupCount() : -1;
  const unknown = names.find((name) => name !== 'text' && !(/^\d+$/.test(name) && Number(name) <= groups));
  if (names.length === 0) return messages.customActions.noPlaceholder;
  if (unknown !== undefined && typeof regexp !== 'string')
    return messages.customActions.unknownPlaceholder(unknown);
  // A placeholder cannot stand in the scheme, since a brace is no part of one.
  return openability(template.replace(/(?<=:.*)\{\w+\}/g, 'x')) === 'never'
    ? messages.customActions.badAddress
    : undefined;
}

/** The address that an action opens for a text, unless its pattern does not match. */
export function customActionUrl({ template, pattern }: CustomAction, text: string): string | undefined {
  const values: Record<string, string> = { text };
  if (pattern) {
    const regexp = compile(pattern);
    const matcher = typeof regexp === 'string' ? undefined : regexp.matcher(text);
    if (!matcher?.find()) return undefined;
    for (let group = 0; group <= matcher.groupCount(); group++) values[group] = matcher.group(group) ?? '';
  }
  const url = fillTemplate(template, values);
  return openability(url) === 'never' ? undefined : url;
}
