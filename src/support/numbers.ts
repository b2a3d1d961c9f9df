const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, i) => Number(`1e${i}`));
const [MINUS, POINT, ZERO] = [45, 46, 48];

/** Up to 15 digits and a power of ten are both exact doubles, so one division rounds correctly (Clinger, 1990). NaN for other text. */
function parseShortDecimal(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (digit === POINT - ZERO && point < 0) point = i;
    else return Number.NaN;
  }
  const count = text.length - start - (point < 0 ? 0 : 1);
  if (count < 1 || count > 15) return Number.NaN;
  return (start === 1 ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : text.length - 1 - point];
}

/** The number that a text spells, or NaN. Unlike `Number`, it takes neither "" nor "0x1F" nor "Infinity". */
export function parseDecimal(text: string): number {
  const short = parseShortDecimal(text);
  if (!Number.isNaN(short)) return short;
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** They are made at their first use, which takes tens of milliseconds, and `toLocaleString` would make one at each call. */
let wholeFormat: Intl.NumberFormat | undefined;
let significantFormat: Intl.NumberFormat | undefined;

/** Three significant digits, or a whole number with separators, for people to read. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size > 0 && size < 1e-6) return value.toExponential(1);
  if (Number.isInteger(value) && size < 1000) return String(value);
  wholeFormat ??= new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
  significantFormat ??= new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
  return (size >= 1000 ? wholeFormat : significantFormat).format(value);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
