// Adding and changing terms, translations, notes and definitions, by typing or from text selected in an example.

import { get } from './api.js';
import { choose, current, isCurrentReady } from './current.js';
import { checkbox, hint, openDialog } from './dialog.js';
import { dropDown, element, field } from './dom.js';
import { reveal } from './list.js';
import { exampleOfPair, pairView, selectedText } from './pairs.js';
import { decide, project } from './project.js';
import { capitalized, inLanguage, languageName, quoted, unknownLanguage } from './wording.js';

const textInput = (name, value, language, attributes = {}) =>
    element('input', { type: 'text', name, value, required: true, ...inLanguage(language), ...attributes });

const usualLanguage = () => current.chosen?.language ?? project.targetLanguages[0] ?? unknownLanguage;

const languageField = chosen => project.targetLanguages.length > 1 && field('Language',
    dropDown({ name: 'language' }, project.targetLanguages.map(code => [code, languageName(code)]), chosen));

export function editTerm() {
    const { id, entry: { source } } = current;
    openDialog({
        title: 'Edit the term',
        content: [
            field('Term', textInput('text', source.text, project.sourceLanguage)),
            checkbox('isCaseSensitive', 'It counts only with exactly these capitals', source.isCaseSensitive),
            checkbox('isNeverTranslated', 'It must never be translated', source.isNeverTranslated),
        ],
        action: 'Save',
        submit: values => decide({
            kind: 'editTerm',
            id,
            text: values.text,
            isCaseSensitive: 'isCaseSensitive' in values,
            isNeverTranslated: 'isNeverTranslated' in values,
        }),
    });
}

export const addTranslation = () => translate(undefined);

export const correctTranslation = () => translate(current.chosen);

/** With text selected in a target segment there is nothing to ask. */
function translate(wrong) {
    const { id, entry, chosen } = current;
    const save = async (language, text, example) => {
        const corrects = wrong?.language === language ? wrong.term.text : null;
        const at = { sense: chosen?.slot.sense ?? 0, language, text };
        await decide({ kind: 'translate', id, at, corrects, example });
        if (await isCurrentReady() && current.id === id) {
            choose(current.translations.findIndex(one => one.language === language && one.term.text === text.trim()));
        }
    };

    const selected = selectedText();
    if (selected?.side === 'target') {
        const { pair, text, range } = selected;
        getSelection().removeAllRanges();
        return save(pair.language, text, exampleOfPair(pair, pair.source.marks[0], range));
    }

    const language = usualLanguage();
    openDialog({
        title: `${wrong ? 'Correct the' : 'Add a'} translation of ${quoted(entry.source.text)}`,
        content: [
            field('Translation', textInput('text', wrong?.term.text, language)),
            !wrong && languageField(language),
            project.segments > 0 && hint('Next time, you can also just select it in an example.'),
        ],
        action: 'Save and accept',
        submit: values => save(values.language ?? language, values.text, null),
    });
}

/** If the term was selected in a pair, the dialog shows that pair, to select the translation in too. */
export function addTerm() {
    const selected = selectedText();
    const pair = selected?.pair;
    const language = pair?.language ?? usualLanguage();
    const inputs = {
        source: textInput('text', '', project.sourceLanguage),
        target: textInput('translation', '', language, { required: false, autofocus: selected?.side === 'source' }),
    };
    const ranges = {};
    const take = selection => {
        if (selection) {
            inputs[selection.side].value = selection.text;
            ranges[selection.side] = selection.range;
        }
    };
    const unmarked = side => ({ text: pair[side].text, marks: selected.side === side ? [selected.range] : [] });
    const rangeOf = side =>
        ranges[side] && pair[side].text.slice(...ranges[side]) === inputs[side].value && ranges[side];

    take(selected);
    getSelection().removeAllRanges();
    openDialog({
        title: 'Add a term',
        content: [
            field('Term', inputs.source),
            field('Translation', inputs.target),
            pair ? [
                hint('Type the other side, or select it here.'),
                element('div', { onpointerup: () => { take(selectedText()); inputs.target.focus(); } },
                    pairView({ ...pair, source: unmarked('source'), target: unmarked('target') })),
            ] : languageField(language),
        ],
        action: 'Add and accept',
        submit: async values => {
            const example = exampleOfPair(pair, rangeOf('source'), rangeOf('target'));
            reveal((await decide({ kind: 'addTerm', language, ...values, example })).id);
        },
    });
}

/** `remark` is `note` or `definition`. It belongs to the sense of the chosen translation. */
export function describe(remark) {
    const { id, entry, chosen } = current;
    const sense = chosen?.slot.sense ?? 0;
    let was = entry.senses[sense]?.[remark] ?? '';
    openDialog({
        title: quoted(entry.source.text) + (entry.senses.length > 1 ? `, sense ${sense + 1}` : ''),
        content: [
            field(capitalized(remark), element('textarea', { name: 'text', rows: 4, dir: 'auto' }, was)),
            hint('Shift+Enter starts a new line.'),
        ],
        action: 'Save',
        submit: async ({ text }) => {
            try {
                await decide({ kind: 'describe', id, sense, remark, text, was });
            } catch (error) {
                // If another window wrote first, the error quotes it, and saving again replaces it knowingly.
                was = await get(`entries/${id}`).then(now => now.entry.senses[sense]?.[remark] ?? '', () => was);
                throw error;
            }
        },
    });
}
