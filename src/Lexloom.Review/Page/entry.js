// Draws the selected entry: the term, its senses and translations, and the evidence for the chosen one.

import { commandButton } from './commands.js';
import { choose, current, currentEvents } from './current.js';
import { badge, byId, element, fill, meter, muted } from './dom.js';
import { focusList } from './list.js';
import { splitVariant } from './merging.js';
import { pairOfExample, pairView } from './pairs.js';
import { project } from './project.js';
import { reasonsView } from './reasons.js';
import {
    capitalized, confidence, count, inLanguage, languageName, number, percent, quoted, spaced,
} from './wording.js';

const variantsShown = 6;

export function startEntry() {
    currentEvents.addEventListener('change', draw);
    currentEvents.addEventListener('entry', () => byId('desk-scroll').scrollTo(0, 0));
}

export function scrollDesk(direction) {
    const desk = byId('desk-scroll');
    desk.scrollBy({ top: direction * 0.8 * desk.clientHeight, behavior: 'smooth' });
}

export function backToTerm() {
    getSelection().removeAllRanges();
    byId('desk-scroll').scrollTo(0, 0);
    focusList();
}

function draw() {
    const { entry, chosen } = current;
    const view = byId('entry');
    const hadFocus = view.contains(document.activeElement);
    const senses = entry?.senses.length > 0 ? entry.senses : [{}];
    fill(view, entry
        ? [headView(entry), senses.map(senseView), chosen && [examplesView(chosen), reasonsView(chosen)]]
        : element('div', { class: 'empty' }, element('h2', {}, 'No term is selected'),
            element('p', {}, 'A term’s translations and the evidence for them appear here.')));
    for (const button of document.querySelectorAll('[data-command="accept"], [data-command="reject"]')) {
        button.disabled = !entry;
    }
    if (hadFocus) {
        focusList();
    }
}

function headView({ source, frequency }) {
    const row = project.rows.get(current.id) ?? {};
    const facts = [
        source.partOfSpeech && spaced(source.partOfSpeech),
        frequency && `occurs ${frequency === 1 ? 'once' : count(frequency, 'time')}`,
        source.isCaseSensitive && 'case-sensitive',
        source.isNeverTranslated && 'never translated',
    ];
    return [
        element('div', { class: `headword ${row.status}` },
            element('h2', inLanguage(project.sourceLanguage), source.text),
            statusBadge(source.status === 'proposed' ? row.status : source.status),
            row.isInconsistent && badge('inconsistent', 'Inconsistent'),
            row.isNew && badge('new', 'New'),
            commands(commandButton('editTerm', 'Edit'), commandButton('mergeTerm', 'Merge'),
                source.variants && commandButton('split', 'Split'))),
        element('p', { class: 'facts' }, capitalized(facts.filter(Boolean).join(' · '))),
        variantsView(source, project.sourceLanguage, null),
    ];
}

function senseView(sense, index, senses) {
    const translations = current.translations.filter(translation => translation.slot.sense === index);
    const isChosen = index === (current.chosen?.slot.sense ?? 0);
    const source = index === 0 ? current.entry.source : {};
    const facts = [sense.share !== undefined && `${percent(sense.share)} of the uses`, sense.subjectField];
    return element('section', {},
        element('div', { class: 'section-head' },
            element('h3', {}, senses.length > 1 ? `Sense ${index + 1}` : 'Translations',
                element('span', { class: 'count' }, facts.filter(Boolean).join(' · '))),
            isChosen && commands(commandButton('addTranslation', 'Add'), commandButton('define', 'Definition'),
                commandButton('note', 'Note'))),
        remarkView('Seen near', sense.contextWords?.join(', ')),
        remarkView('Synonyms', sense.synonyms?.map(term => term.text).join(', ')),
        remarkView('Definition', sense.definition),
        remarkView('Note', sense.note),
        termRemarks(source),
        element('ul', { class: 'translations' }, translations.length > 0
            ? translations.map(translationView)
            : element('li', { class: 'muted' }, 'No translation yet. Add one, or select it in the concordance.')));
}

function translationView(translation) {
    const { term, language, evidence, slot } = translation;
    const index = current.translations.indexOf(translation);
    const isChosen = translation === current.chosen;
    const attributes = {
        class: `translation ${term.status} ${isChosen ? 'chosen' : ''}`,
        onclick: () => isChosen || choose(index),
    };
    return element('li', attributes,
        element('div', { class: 'measures' },
            element('div', { class: 'wording' },
                element('button', { 'aria-current': String(isChosen) },
                    element('kbd', { 'aria-hidden': 'true' }, index < 9 ? index + 1 : '·'),
                    element('bdi', inLanguage(language), term.text)),
                project.targetLanguages.length > 1 && muted(languageName(language)),
                statusBadge(term.status),
                translation.isNew && badge('new', 'New')),
            evidence?.share > 0 ? meter(evidence.share) : muted(),
            muted(evidence?.count > 0
                && [evidence.share > 0 && `${percent(evidence.share)} · `, count(evidence.count, 'use')]),
            muted(translation.confidence !== undefined && `${confidence(translation.confidence)} sure`)),
        termRemarks(term),
        isChosen && [variantsView(term, language, slot), translationCommands(translation)]);
}

function translationCommands({ term: { status }, language }) {
    const marking = (command, label, wanted) =>
        commandButton(command, label, { 'aria-pressed': String(status === wanted) });
    return commands(
        marking('acceptTranslation', 'Accept', 'accepted'),
        marking('prefer', 'Prefer', 'preferred'),
        marking('forbid', 'Forbid', 'forbidden'),
        marking('rejectTranslation', 'Reject', 'rejected'),
        commandButton('correct', 'Correct'),
        current.translations.filter(one => one.language === language).length > 1
        && commandButton('mergeTranslation', 'Merge'));
}

function variantsView({ variants }, language, slot) {
    const chip = ({ text, kind, count: uses }) => element('button', {
        title: `${capitalized(spaced(kind))}. Click to split it off.`,
        tabindex: -1,
        onclick: () => splitVariant({ at: slot, variant: text }),
    }, element('bdi', inLanguage(language), text), uses > 0 && element('small', {}, number(uses)));
    return variants && element('p', { class: 'variants' }, muted('Also'), variants.slice(0, variantsShown).map(chip),
        variants.length > variantsShown && element('button', { tabindex: -1, onclick: () => splitVariant() },
            muted(`${variants.length - variantsShown} more`)));
}

function examplesView({ term, language, evidence }) {
    const areUnpaired = evidence?.examples?.some(({ source, target }) => source.place.path !== target.place.path);
    const caption = `of ${quoted(term.text)}${areUnpaired ? ', from texts that do not translate each other' : ''}`;
    return evidence?.examples && element('section', { class: 'examples' },
        element('div', { class: 'section-head' },
            element('h3', {}, 'Examples', element('span', { class: 'count' }, caption))),
        evidence.examples.map(example => pairView(pairOfExample(example, language))));
}

const commands = (...buttons) => element('div', { class: 'commands' }, buttons);

const statusBadge = status => status && status !== 'proposed' && badge(status, capitalized(status));

const remarkView = (label, text) =>
    text && element('p', { class: 'remark' }, muted(label), element('span', { dir: 'auto' }, text));

/** What a termbase says of one term, beside what it says of the concept. */
const termRemarks = term =>
    [remarkView('Definition', term.definition), remarkView('Note', term.note), remarkView('Context', term.context)];
