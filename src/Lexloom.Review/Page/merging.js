// Merging a term or a translation into another as its variant, and splitting a variant off.

import { current } from './current.js';
import { hint, openDialog } from './dialog.js';
import { dropDown, element, field, fill } from './dom.js';
import { orderedIds } from './filters.js';
import { reveal } from './list.js';
import { notify } from './notice.js';
import { decide, project } from './project.js';
import { folded, quoted } from './wording.js';

const choicesInView = 7;
const mostOffered = 50;
const lettersInStem = 4;

const listBox = (labels, chosen = 0) =>
    dropDown({ name: 'choice', required: true, size: Math.max(2, Math.min(choicesInView, labels.length)) },
        labels.map((label, index) => [index, label]), chosen);

export function mergeTerm() {
    const { id, entry: { source } } = current;
    const choices = element('select', { name: 'into', size: choicesInView, required: true, 'aria-label': 'Terms' });
    const offer = text => fill(choices, likeliest(id, folded(text.trim())).map((row, index) =>
        element('option', { value: row.id, selected: index === 0 }, `${row.term}  —  ${row.translations.join(', ')}`)));
    const onkeydown = event => {
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (step) {
            event.preventDefault();
            choices.selectedIndex = Math.max(0, Math.min(choices.length - 1, choices.selectedIndex + step));
        }
    };

    offer('');
    openDialog({
        title: `Make ${quoted(source.text)} a variant of…`,
        content: [
            element('input', {
                type: 'text', dir: 'auto', placeholder: 'Search the terms', 'aria-label': 'Search the terms',
                oninput: event => offer(event.target.value), onkeydown,
            }),
            choices,
            hint('The term that you choose gets its translations and notes.'),
        ],
        action: 'Merge',
        submit: async ({ into }) => reveal((await decide({ kind: 'merge', id, into: Number(into) })).id),
    });
}

/** The other terms that have the text or, without one, share a word or a translation. The most alike come first. */
function likeliest(id, text) {
    const { term, translations } = project.rows.get(id);
    const stems = folded(term).split(/[\s-]+/).map(word => word.slice(0, lettersInStem));
    return orderedIds('rank').filter(other => other !== id).map(other => project.rows.get(other))
        .filter(row => row.searched.includes(text))
        .map(row => {
            const own = row.term.toLowerCase();
            const shared = stems.filter(stem => own.includes(stem)).length
                + row.translations.filter(translation => translations.includes(translation)).length
                + (text && own.includes(text) ? stems.length + 1 : 0);
            return { row, shared, distance: Math.abs(own.length - term.length) };
        })
        .filter(one => text || one.shared > 0)
        .sort((one, other) => other.shared - one.shared || one.distance - other.distance)
        .slice(0, mostOffered).map(one => one.row);
}

export function mergeTranslation() {
    const { id, chosen, translations } = current;
    const others = translations.filter(one => one !== chosen && one.language === chosen.language);
    if (others.length === 0) {
        notify('There is no other translation to merge it into.');
        return;
    }

    openDialog({
        title: `Make ${quoted(chosen.term.text)} a variant of…`,
        content: field('Translation', listBox(others.map(one => one.term.text))),
        action: 'Merge',
        submit: ({ choice }) => decide({ kind: 'mergeTranslation', id, at: chosen.slot, into: others[choice].slot }),
    });
}

/** Offers the variants of the term and of the chosen translation. `wanted` is the one to start from. */
export function splitVariant(wanted) {
    const { id, entry, chosen } = current;
    const variantsOf = (term, at) => (term?.variants ?? []).map(({ text }) => ({ at, variant: text, of: term.text }));
    const variants = [...variantsOf(entry.source, null), ...variantsOf(chosen?.term, chosen?.slot)];
    if (variants.length === 0) {
        notify('This term has no variant to split off.');
        return;
    }

    const start = variants.findIndex(one => one.at === wanted?.at && one.variant === wanted?.variant);
    openDialog({
        title: 'Split a variant off',
        content: [
            field('Variant',
                listBox(variants.map(one => `${one.variant}  —  from ${quoted(one.of)}`), Math.max(0, start))),
            hint('It becomes a term, or a translation, of its own.'),
        ],
        action: 'Split',
        submit: ({ choice }) =>
            decide({ kind: 'split', id, at: variants[choice].at, variant: variants[choice].variant }),
    });
}
