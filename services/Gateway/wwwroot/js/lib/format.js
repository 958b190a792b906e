const None = '–';

const fixed = digits => {
  const format = new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: 'negative' });
  return value => (value === null || value === undefined ? None : format.format(value).replace('-', '−'));
};

export const [whole, tenths, hundredths] = [fixed(0), fixed(1), fixed(2)];

const small = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

/** Money, in the unit that the costs were given in. */
export function amount(value) {
  const size = Math.abs(value);
  return size >= 10_000 ? whole(value) : size > 1e-6 && size < 0.01 ? small.format(value) : hundredths(value);
}

/** Units that need not be whole, such as a mean. */
export const units = value => (Math.abs(value) >= 100 ? whole(value) : Math.abs(value) >= 1 ? tenths(value) : hundredths(value));

export const percent = share => (share === null || share === undefined ? None : `${tenths(100 * share)}%`);

export const signed = (value, format) => (value > 0 ? '+' : '') + format(value);

export const count = (number, thing) => `${whole(number)} ${thing}${number === 1 ? '' : 's'}`;

export const capitalized = text => text[0].toUpperCase() + text.slice(1);

export function duration(milliseconds) {
  if (milliseconds < 1) return '<1 ms';
  if (milliseconds < 1000) return `${whole(milliseconds)} ms`;
  return milliseconds < 120_000 ? `${tenths(milliseconds / 1000)} s` : `${whole(milliseconds / 60_000)} min`;
}

export const dateAndTime = time => new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** A date such as "2024-06-03" as it stands, and the local date of a time. */
export const day = time =>
  new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: time.includes('T') ? undefined : 'UTC' });

export function ago(time) {
  const minutes = Math.floor((Date.now() - new Date(time)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 24 * 60 ? `${Math.floor(minutes / 60)} h ago` : new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium' });
}

/** A server's message with its leading field in words: "stores.holdingCost: must…" becomes "Stores, holding cost: must…". */
export const withPlaceInWords = message =>
  message.replace(/^(?:warehouse|stores|premium|standard|ordered)(?:\[\d+\])?(?:\.\w+)+(?=: )/, place =>
    capitalized(place.replace(/\[\d+\]/, '').replaceAll('.', ', ').replace(/[A-Z]/g, letter => ` ${letter.toLowerCase()}`)));
