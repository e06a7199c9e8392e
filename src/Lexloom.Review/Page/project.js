// The page's copy of the project's list, and the sending of decisions. Only the server changes the copy, so
// whatever is shown as decided is on the disk.

import { get, post } from './api.js';
import { notify, notifyFailure } from './notice.js';
import { folded } from './wording.js';

const pollMilliseconds = 2000;

export const project = {
    name: '',
    sourceLanguage: 'und',
    targetLanguages: [],
    segments: 0,
    /** Whether the segments are sentences of texts that do not translate each other. */
    isUnpaired: false,
    /** The summary of each entry, by id. */
    rows: new Map(),
    /** The entry of each decision that the server has not answered yet; undefined if it is not about one. */
    unsaved: [],
    hasFailed: false,
};

/** `rows`, whose detail has the ids that changed and whether that may reorder the list, and `saving`. */
export const projectEvents = new EventTarget();

let revision = -1;
let queue = Promise.resolve();

/** Requests go one at a time, so decisions reach the disk in the order in which they were made. */
function inTurn(request) {
    const result = queue.then(request);
    queue = result.catch(() => { });
    return result;
}

/** Resolves when every decision so far has been answered. */
export const settled = () => queue;

export const refresh = () => inTurn(fetchChanges);

/** Picks up what other windows and extractions do, and notices when the server is gone. */
export function watch() {
    setTimeout(() => refresh().catch(notifyFailure).finally(watch), pollMilliseconds);
}

/** Resolves, to a label and the id of an entry, once the decision is on the disk and in the list. */
export const decide = decision => save('decisions', decision);

export const undo = () => save('undo', null, 'Undone: ');

export const redo = () => save('redo');

async function save(path, decision, prefix = '') {
    project.unsaved.push(decision?.id);
    projectEvents.dispatchEvent(new Event('saving'));
    try {
        return await inTurn(async () => {
            const outcome = await post(path, decision);
            project.hasFailed = false;
            notify(prefix + outcome.label);
            await fetchChanges().catch(notifyFailure);
            return outcome;
        });
    } catch (error) {
        project.hasFailed ||= Boolean(decision);
        throw decision ? new Error(`Not saved. ${error.message}`) : error;
    } finally {
        project.unsaved.shift();
        projectEvents.dispatchEvent(new Event('saving'));
    }
}

const searchKeys = ({ term, translations, otherText }) =>
    ({ shownKey: folded([term, ...translations].join('\n')), searched: folded(otherText) });

async function fetchChanges() {
    const { rows, sourceLanguage, targetLanguages, segments, isUnpaired, ...listing } =
        await get('entries', { since: revision });
    if (listing.revision === revision) {
        return;
    }

    revision = listing.revision;
    Object.assign(project, { sourceLanguage, targetLanguages, segments, isUnpaired });
    let isReordered = false;
    for (const { summary, ...place } of rows) {
        const before = project.rows.get(place.id);
        const row = summary && { ...place, ...summary, ...searchKeys(summary) };
        isReordered ||= ['rank', 'term', 'frequency', 'confidence'].some(key => before?.[key] !== row?.[key]);
        if (row) {
            project.rows.set(row.id, row);
        } else {
            project.rows.delete(place.id);
        }
    }
    projectEvents.dispatchEvent(new CustomEvent('rows', { detail: { ids: rows.map(row => row.id), isReordered } }));
}
