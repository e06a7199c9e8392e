// Puts the parts of the review together, and keeps the top bar up to date.

import { startCommands } from './commands.js';
import { startConcordance } from './concordance.js';
import { followSelection, reload } from './current.js';
import { byId } from './dom.js';
import { startEntry } from './entry.js';
import { showStatusCounts, statusCounts } from './filters.js';
import { focusList, list, startList } from './list.js';
import { notify } from './notice.js';
import { project, projectEvents, refresh, watch } from './project.js';
import { startSelectionTools } from './selection-tools.js';
import { languageName, number, unknownLanguage } from './wording.js';

let isStarted = false;

/** Opens the review, or comes back to it from the start page. */
export async function showReview(name, message) {
    project.name = name;
    await refresh();
    byId('start').hidden = true;
    byId('review').hidden = byId('review-tools').hidden = false;
    if (!isStarted) {
        isStarted = true;
        start();
    }
    notify(message || 'Press ? to see the keys.');
    focusList();
}

function start() {
    document.title = `${project.name} – Lexloom`;
    byId('project-name').textContent = project.name;
    projectEvents.addEventListener('rows', showProgress);
    projectEvents.addEventListener('saving', showSaving);
    addEventListener('beforeunload', event => project.unsaved.length > 0 && event.preventDefault());

    startEntry();
    startConcordance();
    startSelectionTools();
    startCommands();
    followSelection();
    startList();
    if (list.selected === undefined) {
        reload();
    }
    showProgress();
    showSaving();
    watch();
}

function showProgress() {
    const counts = statusCounts();
    const [all, decided] = [project.rows.size, counts.accepted + counts.rejected];
    showStatusCounts(counts);
    Object.assign(byId('decided'), { max: Math.max(1, all), value: decided });
    byId('decided-label').textContent = decided === all && all > 0
        ? 'All reviewed, and ready to export'
        : `${number(decided)} of ${number(all)} reviewed`;

    const sides = [[project.sourceLanguage], project.targetLanguages];
    byId('project-languages').hidden = sides.flat().every(code => code === unknownLanguage);
    byId('project-languages').textContent = sides
        .map(codes => codes.map(languageName).join(', ')).filter(Boolean).join(' → ');
}

function showSaving() {
    const state = project.unsaved.length > 0 ? 'saving' : project.hasFailed ? 'failed' : 'saved';
    byId('saved').dataset.state = state;
    byId('saved').textContent = { saving: 'Saving…', failed: 'Not saved', saved: 'Saved' }[state];
}
