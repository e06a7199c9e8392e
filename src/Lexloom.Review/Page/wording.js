// Numbers, names and languages as the page writes them.

const numbers = new Intl.NumberFormat('en');
const languages = new Intl.DisplayNames('en', { type: 'language', fallback: 'none', languageDisplay: 'standard' });
const rightToLeft = /^(ar|arc|ckb|dv|fa|he|ks|ps|sd|ug|ur|yi)(?!-Latn)(-|$)|-(Arab|Hebr)/;

export const unknownLanguage = 'und';

export const number = value => numbers.format(value);

export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

export const percent = fraction => `${Math.round(fraction * 100)}%`;

/** Rounded down, so that what may be wrong is never shown as certain. */
export const confidence = fraction => `${Math.floor(fraction * 100 + 1e-9)}%`;

export const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

/** `properNoun` as `proper noun`. */
export const spaced = name => name.replace(/[A-Z]/g, capital => ` ${capital.toLowerCase()}`);

/** In quotation marks, and isolated so that right-to-left text does not reorder the sentence around it. */
export const quoted = text => `“\u2068${text}\u2069”`;

/** For searching: without capitals or accents. */
export const folded = text => text.toLowerCase().normalize('NFD').replace(/[\u0300-\u036f]/g, '');

export function languageName(code) {
    try {
        return code === unknownLanguage ? 'Unknown language' : languages.of(code) ?? code;
    } catch {
        return code; // A file may use a code that is not well formed.
    }
}

/** The attributes that give text its font and direction. Arabic that starts with a Latin word still runs leftwards. */
export const inLanguage = code =>
    ({ lang: code === unknownLanguage ? null : code, dir: rightToLeft.test(code) ? 'rtl' : 'auto' });

/** [code, name] of every language with a two-letter code and of the given ones, by name. */
export function languageChoices(given) {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters.flatMap(first => letters.map(second => first + second))
        .filter(code => languages.of(code) && Intl.getCanonicalLocales(code)[0] === code);
    return [...new Set([...given, ...codes])].map(code => [code, languageName(code)])
        .sort((one, other) => one[1].localeCompare(other[1], 'en'));
}
