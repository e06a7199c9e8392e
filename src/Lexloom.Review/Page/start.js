// The start page: drop files, confirm the languages, watch the progress. It also adds text to an open project.

import { get, post, request } from './api.js';
import { byId, dropDown, element, field, fill } from './dom.js';
import { named } from './dropping.js';
import { project } from './project.js';
import { showReview } from './review.js';
import { count, languageChoices, languageName, unknownLanguage } from './wording.js';

const pollMilliseconds = 150;

// The readers' messages name options of the command line. If one of these would help, so will the form.
const languageOptions = /--source(?!-)|--target(?!-)/;
const inPageWords = message => message
    .replace(/--source(?!-)/g, '“Translated from”')
    .replace(/--target(?!-)/g, '“Into”');

let session;

/** The server's address for the files in hand; null while the page waits for some. */
let upload = null;

/** `error` is why the last files could not be used. */
export async function showStart(error) {
    discardUpload();
    session = await get('session');
    const picker = element('input', {
        type: 'file', multiple: true, hidden: true, onchange: () => takeFiles([...picker.files].map(named)),
    });
    show('div', {},
        session.name ? `Add text to ${session.name}` : 'Make a glossary from your translations',
        session.name
            ? 'Your decisions and edits are kept, rejected terms stay rejected, and what is new is marked.'
            : 'Lexloom finds the terms and how they were translated, and you decide which to keep. '
            + 'Your files never leave this computer.',
        errorView(error),
        element('div', { class: 'drop' },
            element('strong', {}, 'Drop files or folders here'),
            element('button', { class: 'primary', onclick: () => picker.click() }, 'Choose files'), picker,
            element('p', {}, 'A translation memory (TMX, XLIFF, PO, resx), documents with their translations (Word, '
                + `PDF, HTML), or a glossary (TBX, Excel, CSV). Up to ${gigabytes(session.uploadLimit)} at a time.`)),
        session.name && buttons(button('Back to the review', () => showReview(session.name))),
        session.projects.length > 0 && element('section', {},
            element('h3', {}, 'Or go on with a project'),
            element('div', { class: 'projects' }, session.projects.map(name => button(name, () => open(name))))));
}

export async function takeFiles(files) {
    if (files.length === 0 || upload || document.querySelector('dialog')) {
        return;
    }

    try {
        session = await get('session');
        const size = files.reduce((sum, { file }) => sum + file.size, 0);
        if (size > session.uploadLimit) {
            throw new Error(`These files come to ${gigabytes(size)}, and the page takes `
                + `${gigabytes(session.uploadLimit)} at a time. Drop fewer, or use “lexloom extract” in a terminal.`);
        }

        const mine = upload = `imports/${await post('imports')}`;
        const report = showProgress('Reading your files', files);
        for (const [index, { name, file }] of files.entries()) {
            if (upload === mine) {
                report({ stage: 'Copying', fraction: index / files.length });
                await request('PUT', `${mine}/files?${new URLSearchParams({ name })}`, file);
            }
        }
        const state = await finish(mine, 'read', null, report);
        if (state?.error && !languageOptions.test(state.error)) {
            throw new Error(state.error);
        } else if (state) {
            showChoices(files, state, firstChoices(files, state.found));
        }
    } catch (error) {
        await showStart(error.message);
    }
}

/** Files that are left unused are removed now, rather than when the server stops. */
function discardUpload() {
    if (upload) {
        request('DELETE', upload).catch(() => { });
        upload = null;
    }
}

async function open(name) {
    try {
        await post(`open?${new URLSearchParams({ name })}`);
        await showReview(name);
    } catch (error) {
        await showStart(error.message);
    }
}

/** Starts a step and follows it. Resolves to its last state, or to null if the user cancels. */
async function finish(mine, step, body, report) {
    try {
        await post(`${mine}/${step}`, body);
        for (let state; upload === mine; await new Promise(resolve => setTimeout(resolve, pollMilliseconds))) {
            state = await get(mine);
            if (!state.isRunning) {
                return upload === mine ? state : null;
            }
            report(state.progress);
        }
    } catch (error) {
        return upload === mine ? { error: error.message } : null;
    }
    return null;
}

function firstChoices(files, found) {
    const known = codes => codes?.filter(code => code !== unknownLanguage).join(',');
    return {
        name: session.name ?? files[0].name.split('/')[0].replace(/(\.\w+)?(\.gz)?$/, ''),
        source: known(found && [found.source]) || known([project.sourceLanguage]),
        targets: known(found?.targets) || known(project.targetLanguages),
        kind: found?.isGlossary ? 'glossary' : 'text',
    };
}

function showChoices(files, state, choices) {
    const found = (state.found?.targets ?? []).filter(code => code !== unknownLanguage);
    const given = [choices.source, ...choices.targets.split(','), ...found].filter(Boolean);
    const languages = [['', 'Choose a language'], ...languageChoices(given)];
    const several = [...new Set([found.join(','), choices.targets])].filter(codes => codes.includes(','))
        .map(codes => [codes, `All of: ${codes.split(',').map(languageName).join(', ')}`]);
    const onsubmit = event => {
        event.preventDefault();
        extract(files, state, { ...choices, ...Object.fromEntries(new FormData(event.target)) });
    };
    const form = show('form', { onsubmit, autocomplete: 'off' },
        state.found ? 'Are these the right languages?' : 'Which languages are these?', namesOf(files),
        errorView(state.error),
        element('div', { class: 'columns' },
            field('Translated from', dropDown({ name: 'source', required: true }, languages, choices.source)),
            field('Into', dropDown({ name: 'targets', required: true }, [...several, ...languages], choices.targets))),
        field('The files hold', dropDown({ name: 'kind' },
            [['text', 'Translated text, to find terms in'], ['glossary', 'A glossary, to review as it is']],
            choices.kind)),
        !session.name && [
            field('Name of the project',
                element('input', { type: 'text', name: 'name', value: choices.name, required: true })),
            element('p', { class: 'lead notes' },
                `It is saved in ${session.folder}. If a project of this name is there, it gets these files too.`),
        ],
        buttons(element('button', { class: 'primary' }, 'Continue'), button('Choose other files', () => showStart())),
        element('div', { class: 'notes' }, state.notes?.map(note => element('p', {}, inPageWords(note)))));
    form.querySelector('.primary').focus();
}

async function extract(files, found, choices) {
    const [name, isGlossary] = [choices.name.trim(), choices.kind === 'glossary'];
    const report = showProgress(isGlossary ? 'Loading the glossary' : 'Finding the terms', files);
    const state = await finish(upload, 'extract',
        { name, source: choices.source, targets: choices.targets.split(','), isGlossary }, report);
    if (state?.error) {
        showChoices(files, { ...found, error: state.error }, choices);
    } else if (state) {
        discardUpload();
        await showReview(name, state.notes?.join(' '));
    }
}

/** Returns the function that moves the bar. */
function showProgress(title, files) {
    const stage = element('p', { id: 'stage', role: 'status' }, 'Starting…');
    const bar = element('progress', { value: 0, 'aria-labelledby': 'stage' });
    show('div', {}, title, namesOf(files), element('div', { class: 'field' }, stage, bar),
        buttons(button('Cancel', () => showStart())));
    return progress => {
        stage.textContent = `${progress.stage}…`;
        bar.value = progress.fraction;
    };
}

function show(tag, attributes, title, lead, ...content) {
    const heading = element('h2', { tabindex: -1 }, title);
    const card =
        element(tag, { class: 'card', ...attributes }, heading, element('p', { class: 'lead' }, lead), content);
    byId('review').hidden = byId('review-tools').hidden = true;
    fill(byId('start'), card).hidden = false;
    heading.focus();
    return card;
}

const namesOf = files => files.slice(0, 3).map(file => file.name).join(', ')
    + (files.length > 3 ? ` and ${count(files.length - 3, 'more file')}` : '');

const gigabytes = bytes => `${Math.ceil(bytes / 1e8) / 10}\u00a0GB`;

const errorView = message => message && element('p', { class: 'error', role: 'alert' }, inPageWords(message));

const button = (label, onclick) => element('button', { type: 'button', onclick }, label);

const buttons = (...all) => element('div', { class: 'buttons' }, all);
