type Token = number | string;

const tokenPattern = /\s*(?:(\d{1,3}(?:,\d{3})+(?:\.\d+)?(?!\d)|\d+(?:\.\d+)?|\.\d+)|(\*\*|[-+*/^()%]))/y;
const signs: Record<string, string> = { '×': '*', x: '*', '·': '*', '÷': '/', '−': '-', '–': '-' };

function tokensOf(expression: string): Token[] | undefined {
  const tokens: Token[] = [];
  tokenPattern.lastIndex = 0;
  while (tokenPattern.lastIndex < expression.length) {
    const [whole, number, sign = ''] = tokenPattern.exec(expression) ?? [];
    if (whole === undefined) return undefined;
    tokens.push(number ? Number(number.replaceAll(',', '')) : sign.replace('**', '^'));
  }
  return tokens;
}

/** Recursive descent. Anything malformed comes out as NaN. */
function evaluate(tokens: Token[]): number {
  let position = 0;
  const take = (...wanted: string[]) => wanted.includes(tokens[position] as string) && tokens[position++];

  function operand(): number {
    const token = tokens[position++];
    let value = typeof token === 'number' ? token : token === '(' ? sum() : NaN;
    if (token === '(' && !take(')')) return NaN;
    if (take('%')) value /= 100;
    return take('^') ? value ** signed() : value;
  }
  function signed(): number {
    return take('-') ? -signed() : operand();
  }
  function product(): number {
    let value = signed();
    for (let sign; (sign = take('*', '/'));) value = sign === '*' ? value * signed() : value / signed();
    return value;
  }
  function sum(): number {
    let value = product();
    for (let sign; (sign = take('+', '-'));) {
      const start = position;
      const term = product();
      // As on a pocket calculator, 80 + 25% is 100.
      const isShare = position === start + 2 && tokens[position - 1] === '%';
      value += (sign === '+' ? 1 : -1) * (isShare ? value * term : term);
    }
    return value;
  }

  const value = sum();
  return position === tokens.length ? value : NaN;
}

/** Rounding to 12 digits hides the error of binary fractions, as in 0.1 + 0.2. Whole numbers are exact. */
export function formatNumber(value: number, digits = 12): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}

// Without spaces or an equals sign, these are far more often a date, a range or a reference number.
const notMeantAsSum = /^\+?[\d()]+(?: ?[\d()]+)*(?:[-–][\d() ]+)+$|^\d+\/\d+\/\d+$/;

/** The answer to a sum such as `12 × (3 + 4)`, or the total of a column of numbers. */
export function calculate(text: string): string | undefined {
  const written = text.trim().replace(/\s*=$/, '');
  if (written === text.trim() && notMeantAsSum.test(written)) return undefined;
  const currencies = new Set(written.match(/\p{Sc}/gu));
  const expression = written
    .replace(/\p{Sc}/gu, '')
    .replace(/%\s*of\b/g, '% *')
    .replace(/[×·÷−–]|(?<!\b0)x/g, (sign) => signs[sign] ?? sign)
    .replace(/(?<=[\d)]) *\n\s*(?=[-\d(])/g, '+');
  const tokens = tokensOf(expression.trim());
  const numbers = tokens?.filter((token) => typeof token === 'number').length ?? 0;
  const value = tokens && numbers > 1 && currencies.size < 2 ? evaluate(tokens) : NaN;
  if (!Number.isFinite(value)) return undefined;

  const [currency] = currencies;
  if (!currency) return formatNumber(value);
  const amount = Math.abs(value).toFixed(Number.isInteger(value) ? 0 : 2);
  const withCurrency = /\p{Sc}\d/u.test(written) ? currency + amount : `${amount} ${currency}`;
  return (value < 0 ? '-' : '') + withCurrency;
}
