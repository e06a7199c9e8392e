// The selected entry in full, and which of its translations is chosen.

import { get } from './api.js';
import { list, listEvents } from './list.js';
import { notifyFailure } from './notice.js';
import { projectEvents, settled } from './project.js';

export const current = {
    id: undefined,
    entry: null,
    /** Every translation in the order shown, each with the `slot` that names it to the server, and `isNew`. */
    translations: [],
    chosen: undefined,
    /** Whether the reviewer made the choice, rather than the page. */
    isChosenByHand: false,
};

/** `entry` when another entry is shown, and `change` whenever anything above changes. */
export const currentEvents = new EventTarget();

let loading = Promise.resolve();

export function followSelection() {
    listEvents.addEventListener('select', reload);
    projectEvents.addEventListener('rows', event => event.detail.ids.includes(list.selected) && reload());
}

/** Resolves when `current` is the selected entry, with every decision so far. False if it could not be loaded. */
export async function isCurrentReady() {
    await settled();
    await loading;
    return current.entry !== null && current.id === list.selected;
}

export function choose(index) {
    if (current.translations[index]) {
        Object.assign(current, { chosen: current.translations[index], isChosenByHand: true });
        currentEvents.dispatchEvent(new Event('change'));
    }
}

export const chosenIndex = () => current.translations.indexOf(current.chosen);

export function reload() {
    const id = list.selected;
    const mine = (id === undefined ? Promise.resolve({ entry: null }) : get(`entries/${id}`)).then(
        detail => loading === mine && show(id, detail),
        error => loading === mine && notifyFailure(error));
    loading = mine;
}

function show(id, { entry, newTranslations }) {
    const isSame = id === current.id && id !== undefined;
    const translations = (entry?.senses ?? []).flatMap((sense, index) => sense.translations.map(translation => ({
        ...translation,
        slot: { sense: index, language: translation.language, text: translation.term.text },
        isNew: newTranslations.includes(translation.term.text) && translation.term.status === 'proposed',
    })));
    const isChosenByHand = isSame && current.isChosenByHand;
    const sameSlot = translations.find(one => JSON.stringify(one.slot) === JSON.stringify(current.chosen?.slot));
    const kept = isSame ? sameSlot ?? translations[chosenIndex()] : undefined;
    Object.assign(current, { id, entry, translations, chosen: kept ?? best(translations), isChosenByHand });
    currentEvents.dispatchEvent(new Event('change'));
    if (!isSame) {
        currentEvents.dispatchEvent(new Event('entry'));
    }
}

const best = translations => ['preferred', 'accepted', 'proposed']
    .map(status => translations.find(one => one.term.status === status)).find(Boolean) ?? translations[0];
