// The signals behind a translation's score, in a translator's words.

import { element, meter, muted } from './dom.js';
import { capitalized, confidence, percent } from './wording.js';

const leastEffect = 0.02;

const sentences = {
    'alignment': value => `Lines up with the term in about ${percent(value)} of its uses`,
    'alignment as label': value => `Lines up with it in about ${percent(value)} of headings and labels`,
    'association': value => `Is in about ${percent(value)} of the pairs that have the term`,
    'reverse association': value => `About ${percent(value)} of its own uses are beside the term`,
    'spelling': () => 'How its spelling compares with the term’s',
    'copy': () => 'Is the term itself, left untranslated',
    'conjugated': () => 'Is a verb that occurs only in conjugated forms',
    'verb': () => 'Is used as a verb',
    'adjective for noun': () => 'Is an adjective, where the term is a noun',
    'clipped': () => 'Is often just a piece of a longer phrase',
    'stands alone': () => 'Occurs on its own, as a heading or a label does',
    'more words': () => 'Has more words than the term',
    'fewer words': () => 'Has fewer words than the term',
    'word shape': () => 'How much it looks like a word of its language',
    'listed': () => 'Whether the word list has it',
    'frequency': () => 'How common it is',
    'training pairs': () => 'What the example pairs say of it',
};

// A reviewer who wants the reasons wants them for every term.
let isOpen = false;

export function reasonsView(translation) {
    const signals = (translation.evidence?.signals ?? []).filter(signal => Math.abs(signal.effect) >= leastEffect)
        .sort((one, other) => other.effect - one.effect);
    const greatest = Math.max(1, ...signals.map(signal => Math.abs(signal.effect)));
    const ontoggle = event => { isOpen = event.target.open; };
    return signals.length > 0 && element('details', { id: 'reasons', class: 'reasons', open: isOpen, ontoggle },
        element('summary', {}, `Why Lexloom is ${confidence(translation.confidence ?? 0)} sure `,
            element('kbd', { 'aria-hidden': 'true' }, 'W')),
        element('ul', {}, signals.map(({ name, value, effect }) => element('li', {},
            meter(Math.abs(effect) / greatest, effect < 0 ? 'against' : ''),
            muted(`${effect < 0 ? '−' : '+'}${Math.abs(effect).toFixed(2)}`),
            element('span', {}, Object.hasOwn(sentences, name) ? sentences[name](value) : capitalized(name))))));
}

export function toggleReasons() {
    const reasons = document.getElementById('reasons');
    reasons?.toggleAttribute('open');
    reasons?.scrollIntoView({ block: 'nearest' });
}
