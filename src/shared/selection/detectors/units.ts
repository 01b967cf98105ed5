import { convert, getMeasureKind, type Length } from 'convert';
import { formatNumber } from './arithmetic';

/** With no target unit, a common metric unit is converted to its imperial counterpart, and the reverse. */
const counterparts: [pattern: RegExp, to: string][] = [
  [/^(?:km|kilomet(?:er|re)s?)$/, 'mi'],
  [/^(?:mi|miles?)$/, 'km'],
  [/^(?:m|met(?:er|re)s?)$/, 'ft'],
  [/^(?:ft|foot|feet|yd|yards?)$/, 'm'],
  [/^(?:[cm]m|(?:centi|milli)met(?:er|re)s?)$/, 'in'],
  [/^(?:in|inch(?:es)?)$/, 'cm'],
  [/^(?:kg|kilograms?)$/, 'lb'],
  [/^(?:lbs?|pounds?)$/, 'kg'],
  [/^(?:g|grams?)$/, 'oz'],
  [/^(?:oz|ounces?)$/, 'g'],
  [/^(?:[lL]|lit(?:er|re)s?)$/, 'gal'],
  [/^(?:gal|gallons?)$/, 'L'],
  [/^m[lL]$/, 'fl oz'],
  [/^(?:fl oz|cups?|tsp|tbsp)$/, 'mL'],
  [/^(?:°C|celsius)$/, '°F'],
  [/^(?:°F|fahrenheit)$/, '°C'],
  [/^m[2²]$/, 'sq ft'],
  [/^sq ft$/, 'm²'],
];

/** The library reads these strictly: `KB` as kilobits, and the lower-case ones as bits too. */
const everydaySpellings: Record<string, string> = { KB: 'kB', kb: 'kB', mb: 'MB', gb: 'GB', tb: 'TB' };

function unitNamed(written: string): string | undefined {
  const name = written.replace(
    /^(?:°\s*|degrees? )([cf])\w*$/i,
    (_, scale: string) => `°${scale.toUpperCase()}`,
  );
  const spellings = [everydaySpellings[name], name, name.toLowerCase()];
  return spellings.find(
    (spelling) => typeof spelling === 'string' && typeof getMeasureKind(spelling) === 'number',
  );
}

const quantity =
  /^(-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?) ?(\D.{0,24}?)(?: (?:in|to|as|into|→|->) (\D.{0,24}?))?\s*[=?.]?$/;

/** The answer to `5 km in miles`, or to `72°F` alone. */
export function convertUnits(text: string): string | undefined {
  const [, amount, fromName, toName] = quantity.exec(text.normalize('NFC').replace('−', '-')) ?? [];
  const from = fromName && unitNamed(fromName);
  if (!amount || !from) return undefined;
  const wanted = toName ?? counterparts.find(([pattern]) => pattern.test(from))?.[1];
  const to = wanted && unitNamed(wanted);
  if (!to || getMeasureKind(from) !== getMeasureKind(to)) return undefined;
  // The library's types want both units known at compile time. They are of one kind, whichever that is.
  const value = convert(Number(amount.replaceAll(',', '')), from as Length).to(to as Length);
  const rounded = Math.abs(value) >= 10 ? String(Number(value.toFixed(2))) : formatNumber(value, 4);
  return `${rounded} ${wanted}`;
}
