// The signals behind a translation's score, in a translator's words.

import { element, meter, muted } from './dom.js';
import { capitalized, confidence, percent } from './wording.js';

const leastEffect = 0.02;

/** Signals that measure one thing in several ways share a sentence, and are added up. Others go by their names. */
const sentences = [
    [['alignment'], value => `Lines up with the term in about ${percent(value)} of its uses`],
    [['alignment as label'], value => `Lines up with it in about ${percent(value)} of headings and labels`],
    [['association'], value => `Is in about ${percent(value)} of the pairs that have the term`],
    [['reverse association'], value => `About ${percent(value)} of its own uses are beside the term`],
    [['spelling', 'learned spelling', 'same start', 'parts spelling', 'length gap'], 'How alike the two are spelled'],
    [['copy', 'same word'], 'Is the term itself, left untranslated'],
    [['conjugated'], 'Is a verb that occurs only in conjugated forms'],
    [['verb'], 'Is used as a verb'],
    [['adjective for noun'], 'Is an adjective, where the term is a noun'],
    [['clipped', 'fragment'], 'Is often just a piece of a longer phrase'],
    [['stands alone'], 'Occurs on its own, as a heading or a label does'],
    [['more words', 'longer'], 'Has more words than the term'],
    [['fewer words', 'shorter'], 'Has fewer words than the term'],
    [['word shape'], 'How much it looks like a word of its language'],
    [['listed'], 'Whether the word list has it'],
    [['frequency', 'rarer', 'commoner'], 'How common it is'],
    [['training pairs'], 'What the example pairs say of it'],
    [['base'], 'What every candidate starts from'],
    [['wide context', 'wide cosine', 'near context', 'near cosine'], 'How alike the words around the two are'],
    [['syntax context', 'syntax cosine'], 'How alike the verbs and modifiers that go with the two are'],
    [['borrowed'], 'Is commoner in the source text, as a quotation would be'],
    [['dictionary'], 'Is in the dictionary'],
    [['in phrases'], 'Stands for the term inside longer phrases'],
    [['part of speech', 'noun', 'term pattern', 'phrase'], 'Its part of speech and its build'],
    [['burstiness gap', 'capitals gap', 'openings gap'], 'How alike the two are in where and how they are written'],
    [['parts', 'sure parts', 'weakest part', 'parts in order'], 'How well its words translate those of the term'],
    [['outbid', 'taken', 'best bid'], 'Whether it suits another term better'],
];

// A reviewer who wants the reasons wants them for every term.
let isOpen = false;

export function reasonsView(translation) {
    const reasons = reasonsOf(translation.evidence?.signals ?? []);
    const greatest = Math.max(1, ...reasons.map(([, effect]) => Math.abs(effect)));
    const ontoggle = event => { isOpen = event.target.open; };
    return reasons.length > 0 && element('details', { id: 'reasons', class: 'reasons', open: isOpen, ontoggle },
        element('summary', {}, `Why Lexloom is ${confidence(translation.confidence ?? 0)} sure `,
            element('kbd', { 'aria-hidden': 'true' }, 'W')),
        element('ul', {}, reasons.map(([sentence, effect]) => element('li', {},
            meter(Math.abs(effect) / greatest, effect < 0 ? 'against' : ''),
            muted(`${effect < 0 ? '−' : '+'}${Math.abs(effect).toFixed(2)}`),
            element('span', {}, sentence)))));
}

/** [sentence, effect] of each reason that matters, from the most in favour to the most against. */
function reasonsOf(signals) {
    const effects = new Map();
    for (const { name, value, effect } of signals) {
        const wording = sentences.find(([names]) => names.includes(name))?.[1] ?? capitalized(name);
        const sentence = typeof wording === 'function' ? wording(value) : wording;
        effects.set(sentence, (effects.get(sentence) ?? 0) + effect);
    }
    return [...effects].filter(([, effect]) => Math.abs(effect) >= leastEffect).sort((one, other) => other[1] - one[1]);
}

export function toggleReasons() {
    const reasons = document.getElementById('reasons');
    reasons?.toggleAttribute('open');
    reasons?.scrollIntoView({ block: 'nearest' });
}
