// Searches every segment of the project, on either side or both. It starts from the selected term.

import { get } from './api.js';
import { current, currentEvents } from './current.js';
import { byId, element, fill } from './dom.js';
import { focusList } from './list.js';
import { notifyFailure } from './notice.js';
import { pairView } from './pairs.js';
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

export function startConcordance() {
    form.addEventListener('input', () => search());
    form.addEventListener('keydown', event => event.key === 'Enter' && !event.isComposing && focusList());
    projectEvents.addEventListener('rows', label);
    currentEvents.addEventListener('entry', () => {
        source.value = current.entry?.source.text ?? '';
        target.value = '';
        latest++;
        pairs.classList.add('waiting');
        byId('concordance-count').textContent = '';
        clearTimeout(pause);
        pause = setTimeout(search, pauseMilliseconds);
    });
    label();
}

export function focusConcordance() {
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

/** Shows the first page, or adds the one after the pair with this id. */
async function search(after = 0) {
    clearTimeout(pause);
    const mine = ++latest;
    try {
        const expected = source.value === current.entry?.source.text ? knownTranslations() : [];
        const page = await get('concordance', [['source', source.value], ['target', target.value], ['after', after],
            ...expected.map(text => ['expected', text])]);
        if (mine === latest) {
            show(page, after > 0);
        }
    } catch (error) {
        notifyFailure(error);
    }
}

function knownTranslations() {
    const terms = current.translations.map(translation => translation.term).filter(term => term.status !== 'rejected');
    return [...terms, ...terms.flatMap(term => term.variants ?? [])].map(form => form.text).slice(0, mostExpected);
}

function show(page, isFurther) {
    more.hidden = !page.hasMore;
    more.onclick = () => search(page.pairs.at(-1).id);
    if (isFurther) {
        pairs.append(...page.pairs.map(pairView));
        return;
    }

    const isAsked = (source.value + target.value).trim() !== '';
    const found = `${page.isCountCut ? 'over ' : ''}${count(page.count, 'pair')}`;
    byId('concordance-count').textContent = page.count > 0 ? found : '';
    pairs.classList.remove('waiting');
    fill(pairs, page.count > 0 ? page.pairs.map(pairView) : element('p', { class: 'muted' }, isAsked
        ? 'No pair has these words in this order. Try fewer words, or just the start of the last one.'
        : `Type a word or a phrase to search the project’s ${count(project.segments, 'pair')}.`));
}
