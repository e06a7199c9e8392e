// Every action with its keys: the one table behind the keyboard, the buttons and the list of keys.

import { focusConcordance } from './concordance.js';
import { choose, chosenIndex, isCurrentReady } from './current.js';
import { hint, openDialog } from './dialog.js';
import { byId, element } from './dom.js';
import { addTerm, addTranslation, correctTranslation, describe, editTerm } from './editing.js';
import { backToTerm, scrollDesk } from './entry.js';
import { exportGlossary } from './export.js';
import { filterForm, nextStatus } from './filters.js';
import { focusList, move, moveToUndecided, rowsInView } from './list.js';
import { mergeTerm, mergeTranslation, splitVariant } from './merging.js';
import { notifyFailure } from './notice.js';
import { toggleReasons } from './reasons.js';
import { accept, acceptAll, redoAndShow, reject, reopen, toggleTranslation, undoAndShow } from './verdicts.js';

const digits = [...'123456789'];

/** An action without a description is not listed. One that is `onEntry` waits until the entry is loaded. */
const action = (keys, description, run) => ({ keys, description, run });
const onEntry = (...parts) => ({ ...action(...parts), needsEntry: true });
const repeating = command => ({ ...command, repeats: true });

const groups = {
    'The term': {
        accept: action(['A'], 'Accept it with the chosen translation, and go on', accept),
        reject: action(['R'], 'Reject it, and go on', reject),
        reopen: onEntry(['Shift+R'], 'Make it undecided again', reopen),
        note: onEntry(['N'], 'Write a note', () => describe('note')),
        define: onEntry(['D'], 'Write a definition', () => describe('definition')),
        editTerm: onEntry(['Shift+E'], 'Edit it', editTerm),
        mergeTerm: onEntry(['M'], 'Merge it into another term', mergeTerm),
        split: onEntry(['S'], 'Split a variant off', () => splitVariant()),
        addTerm: action(['I'], 'Add a term', addTerm),
        acceptAll: action(['Shift+A'], 'Accept all that the list shows', acceptAll),
    },
    'Its translations': {
        chooseByNumber: { ...onEntry(digits, 'Choose one', key => choose(digits.indexOf(key))), shownKeys: ['1–9'] },
        chooseBeside: onEntry(['←', '→'], 'Choose the one before or after',
            key => choose(chosenIndex() + (key === '←' ? -1 : 1))),
        acceptTranslation: onEntry(['Y'], 'Accept the chosen one, and stay', () => toggleTranslation('accepted')),
        prefer: onEntry(['P'], 'Prefer it to the others', () => toggleTranslation('preferred')),
        forbid: onEntry(['F'], 'Forbid it: real, but not to be used', () => toggleTranslation('forbidden')),
        rejectTranslation: onEntry(['X'], 'Reject it: proposed by mistake', () => toggleTranslation('rejected')),
        correct: onEntry(['E'], 'Correct it', correctTranslation),
        addTranslation: onEntry(['T'], 'Add a translation', addTranslation),
        mergeTranslation: onEntry(['Shift+M'], 'Merge it into another', mergeTranslation),
        reasons: onEntry(['W'], 'Show why it was proposed', toggleReasons),
    },
    'Anywhere': {
        next: repeating(action(['↓', 'J'], 'Next term', () => move(1))),
        previous: repeating(action(['↑', 'K'], 'Previous term', () => move(-1))),
        nextPage: repeating(action(['PageDown'], null, () => move(rowsInView()))),
        previousPage: repeating(action(['PageUp'], null, () => move(-rowsInView()))),
        first: action(['Home'], null, () => move(-Infinity)),
        last: action(['End'], null, () => move(Infinity)),
        undecided: action(['G'], 'Go to the next undecided term', moveToUndecided),
        search: action(['/'], 'Search the terms', () => filterForm.elements.search.select()),
        status: action(['V'], 'View the next status', nextStatus),
        concordance: action(['C'], 'Search the concordance', focusConcordance),
        scroll: repeating(action(['Space'], 'Scroll the evidence; back with Shift', () => scrollDesk(1))),
        scrollBack: repeating(action(['Shift+Space'], null, () => scrollDesk(-1))),
        leave: action(['Esc'], 'Back to the term and the list', backToTerm),
        undo: { ...action(['U', 'Ctrl+Z'], 'Undo', undoAndShow), shownKeys: ['U'] },
        redo: { ...action(['Shift+U', 'Ctrl+Shift+Z', 'Ctrl+Y'], 'Redo', redoAndShow), shownKeys: ['Shift+U'] },
        export: action(['O'], 'Export', exportGlossary),
        help: action(['?'], 'Show these keys', showKeys),
    },
};

const commands = Object.assign({}, ...Object.values(groups));
const keyNames = { ArrowDown: '↓', ArrowUp: '↑', ArrowLeft: '←', ArrowRight: '→', Escape: 'Esc', ' ': 'Space' };

let queue = Promise.resolve();

export function startCommands() {
    for (const button of document.querySelectorAll('[data-command]')) {
        button.replaceWith(commandButton(button.dataset.command, button.textContent, { class: button.className }));
    }
    document.addEventListener('keydown', onKey);

    // A filter that was clicked would otherwise keep the arrow keys.
    filterForm.addEventListener('click',
        event => event.detail > 0 && event.target.matches('.tabs *, .toggle *') && focusList());
    for (const select of byId('review').querySelectorAll('select')) {
        select.addEventListener('pointerdown', () => select.addEventListener('change', focusList, { once: true }));
    }
}

export function commandButton(name, label, attributes = {}) {
    const { keys: [key], description } = commands[name];
    return element('button', {
        class: 'quiet',
        title: description,
        'data-command': name,
        'aria-keyshortcuts': key,
        onmousedown: event => event.preventDefault(), // The list keeps the focus, and an example its selection.
        onclick: () => run(commands[name]),
        ...attributes,
    }, label, element('kbd', { 'aria-hidden': 'true' }, key.replace('Shift+', '⇧')));
}

/** Commands run in the order typed, so one that waits for its entry is not overtaken by a move to the next. */
function run(command, key) {
    queue = queue.then(async () => {
        if ((!command.needsEntry || await isCurrentReady()) && !document.querySelector('dialog')) {
            await command.run(key);
        }
    }).catch(notifyFailure);
}

function onKey(event) {
    if (byId('review').hidden || event.target.closest('dialog') || event.altKey || event.isComposing) {
        return;
    }

    const key = keyOf(event);
    const command = Object.values(commands).find(one => one.keys.includes(key));
    if (command && !belongsToControl(key, event.target)) {
        event.preventDefault();
        if (command.repeats || !event.repeat) {
            run(command, key);
        }
    }
}

function belongsToControl(key, target) {
    const movesFromSearch = target === filterForm.elements.search && ['↓', '↑'].includes(key);
    return (target.matches('[type="search"], select') && key !== 'Esc' && !movesFromSearch)
        || (target.matches('[type="radio"]') && '←→↑↓'.includes(key))
        || (target.matches('input, button, summary') && key === 'Space');
}

/** A letter goes by its place on a Greek, Cyrillic or Arabic keyboard, and a digit by its place on a French one. */
function keyOf({ key, code, shiftKey, ctrlKey, metaKey }) {
    const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
    const isByPlace = place && (/[^ -~]/.test(key) || (code.startsWith('Digit') && !'/?'.includes(key)));
    const name = keyNames[key] ?? (isByPlace ? place : key.length === 1 ? key.toUpperCase() : key);
    const isShifted = shiftKey && (/^[A-Z]$/.test(name) || key in keyNames);
    return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${isShifted ? 'Shift+' : ''}${name}`;
}

function showKeys() {
    const line = ({ keys, shownKeys = keys, description }) => description && [
        element('dt', {}, shownKeys.map(key => element('kbd', {}, key))),
        element('dd', {}, description),
    ];
    openDialog({
        title: 'Keys',
        content: [
            element('div', { class: 'keys' }, Object.entries(groups).map(([title, group]) =>
                element('section', {}, element('h3', {}, title), element('dl', {}, Object.values(group).map(line))))),
            hint('Select words in an example, then press E to correct the translation to them, T to add them as a '
                + 'translation, or I to add them as a term. Y, P, F or X a second time takes the mark off.'),
        ],
        isWide: true,
    });
}
