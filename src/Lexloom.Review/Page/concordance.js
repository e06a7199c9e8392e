// Searches every segment of the project, on either side or both. It starts from the selected term.
// Texts that do not translate each other are searched apart, and what is found is set side by side.

import { get } from './api.js';
import { current, currentEvents } from './current.js';
import { byId, element, fill } from './dom.js';
import { focusList } from './list.js';
import { notify, notifyFailure } from './notice.js';
import { pairView, sideBySide } from './pairs.js';
import { project, projectEvents } from './project.js';
import { count, languageName, unknownLanguage } from './wording.js';

// Someone who holds a key down to run through the list does not want a search for every term.
const pauseMilliseconds = 100;
const mostExpected = 20;

const form = byId('concordance-form');
const { source, target } = form.elements;
const [pairs, more] = [byId('concordance-pairs'), byId('concordance-more')];

let latest = 0;
let pause;
let followed;

export function startConcordance() {
    form.addEventListener('input', () => search());
    form.addEventListener('keydown', event => event.key === 'Enter' && !event.isComposing && focusList());
    projectEvents.addEventListener('rows', label);
    currentEvents.addEventListener('entry', followEntry);
    currentEvents.addEventListener('change', () => followed !== translationToFollow() && followEntry());
    label();
}

const translationToFollow = () => project.isUnpaired ? current.chosen?.term.text ?? '' : '';

function followEntry() {
    source.value = current.entry?.source.text ?? '';
    target.value = followed = translationToFollow();
    latest++;
    pairs.classList.add('waiting');
    byId('concordance-count').textContent = '';
    clearTimeout(pause);
    pause = setTimeout(search, pauseMilliseconds);
}

export function focusConcordance() {
    if (project.segments === 0) {
        return notify('This project has no text to search. “Add text” gives it some.');
    }

    source.focus({ preventScroll: true });
    source.select();
    byId('concordance').scrollIntoView();
}

function label() {
    byId('concordance').hidden = project.segments === 0;
    for (const [input, codes] of [[source, [project.sourceLanguage]], [target, project.targetLanguages]]) {
        const name = codes.length === 1 && codes[0] !== unknownLanguage ? languageName(codes[0]) : input.name;
        input.placeholder = input.ariaLabel = `Search the ${name} text`;
    }
}

/** Shows the first page of each query, or adds those that follow these pages. */
async function search(before = []) {
    clearTimeout(pause);
    const mine = ++latest;
    try {
        const queries = project.isUnpaired ? [[source.value, ''], ['', target.value]] : [[source.value, target.value]];
        const pages = await Promise.all(queries.map((query, index) => pageAfter(before[index], ...query)));
        if (mine === latest) {
            show(pages, before.length > 0);
        }
    } catch (error) {
        notifyFailure(error);
    }
}

function pageAfter(page, inSource, inTarget) {
    const expected = inSource === current.entry?.source.text ? knownTranslations() : [];
    return page && !page.hasMore ? { ...page, pairs: [] } : get('concordance', [['source', inSource],
        ['target', inTarget], ['after', page?.pairs.at(-1).id ?? 0], ...expected.map(text => ['expected', text])]);
}

function knownTranslations() {
    const terms = current.translations.map(translation => translation.term).filter(term => term.status !== 'rejected');
    return [...terms, ...terms.flatMap(term => term.variants ?? [])].map(form => form.text).slice(0, mostExpected);
}

function show(pages, isFurther) {
    const rows = (pages.length > 1 ? sideBySide(pages[0].pairs, pages[1].pairs) : pages[0].pairs).map(pairView);
    more.hidden = !pages.some(page => page.hasMore);
    more.onclick = () => search(pages);
    if (isFurther) {
        pairs.append(...rows);
        return;
    }

    const noun = project.isUnpaired ? 'sentence' : 'pair';
    const isAsked = (source.value + target.value).trim() !== '';
    const found = pages.map(page => `${page.isCountCut ? 'over ' : ''}${count(page.count, noun)}`).join(' and ')
        + (project.isUnpaired ? ', from texts that do not translate each other' : '');
    byId('concordance-count').textContent = rows.length > 0 ? found : '';
    pairs.classList.remove('waiting');
    fill(pairs, rows.length > 0 ? rows : element('p', { class: 'muted' }, isAsked
        ? `No ${noun} has these words in this order. Try fewer words, or just the start of the last one.`
        : `Type a word or a phrase to search the project’s ${count(project.segments, noun)}.`));
}
