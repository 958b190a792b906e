/**
 * A number as people type it, with a decimal point or comma. A browser's own number field drops a comma that it
 * does not expect, and so reads 0,5 as 5. Gives `{value}` or `{problem}`.
 */
export function readNumber(text, { whole = false, min = 0, max = Infinity, above = -Infinity, below = Infinity, isPercent = false } = {}) {
  const typed = text.replace(isPercent ? /[\s%]/g : /\s/g, '').replace('−', '-');
  if (!whole && /^-?[1-9]\d{0,2},\d{3}$/.test(typed))
    return { problem: `Write ${typed.replace(',', '')} or ${typed.replace(',', '.')}: ${typed} could mean either.` };
  if (whole && typed.includes('.')) return { problem: 'Enter a whole number, without a point.' };

  const plain = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(typed) ? typed.replaceAll(',', '') : typed.replace(',', '.');
  if (!/^-?(\d+\.?\d*|\.\d+)(e-\d+)?$/.test(plain)) return { problem: `Enter a number, such as ${whole ? '12' : '1.5'}.` };
  const value = Number(plain);
  const problem = whole && !Number.isInteger(value) ? 'Enter a whole number.'
    : value <= above ? `Enter more than ${above}.`
    : value >= below ? `Enter less than ${below}.`
    : value < min ? `Enter ${min} or more.`
    : value > max ? `Enter ${max} or less.`
    : null;
  return problem ? { problem } : { value: isPercent ? Number((value / 100).toPrecision(12)) : value };
}

/** The other way: a value as it stands in a field. */
export const writeNumber = (value, { isPercent = false } = {}) => String(isPercent ? Number((100 * value).toPrecision(12)) : value);

/** The values of the fields that are filled in, by name. */
export const readNumbers = (texts, rulesByName) => Object.fromEntries(
  Object.entries(rulesByName).filter(([name]) => texts[name]?.trim()).map(([name, rules]) => [name, readNumber(texts[name], rules).value]));
