// The list of terms, and which of them is selected. Only the rows in view exist as elements.

import { badge, byId, element, fill } from './dom.js';
import {
    byRelevance, clearFilters, currentFilter, filterForm, forgetOrders, orderedIds, searchText, watchFilters,
} from './filters.js';
import { project, projectEvents } from './project.js';
import { confidence, count, folded, inLanguage, number } from './wording.js';

const rowHeight = 50;
const rowsBeyondView = 3;
const statusNames = { proposed: 'To review', accepted: 'Accepted', rejected: 'Rejected' };

const view = byId('list');

export const list = {
    /** The ids of the rows, in order. */
    shown: [],
    selected: undefined,
};

/** `select`, when another term or none is selected. */
export const listEvents = new EventTarget();

export function startList() {
    watchFilters(() => {
        filter();
        select(bestMatch() ?? (searchText() || !list.shown.includes(list.selected) ? list.shown[0] : list.selected));
    });
    projectEvents.addEventListener('rows', event => takeChanges(event.detail));
    projectEvents.addEventListener('saving', draw);
    view.addEventListener('scroll', draw);
    view.addEventListener('mousedown', event => {
        const row = event.target.closest('.row');
        if (row) {
            event.preventDefault(); // The row is about to be drawn anew, and could not pass the focus on.
            focusList();
            select(Number(row.dataset.id));
        }
    });
    filterForm.addEventListener('submit', event => {
        event.preventDefault();
        focusList();
    });
    new ResizeObserver(() => select(list.selected)).observe(view);

    filter();
    const last = Number(sessionStorage.getItem(`selected ${project.name}`));
    const firstOpen = list.shown.find(id => project.rows.get(id).status === 'proposed');
    select(list.shown.includes(last) ? last : firstOpen ?? list.shown[0]);
}

export function focusList() {
    document.activeElement?.blur();
    view.focus();
}

export function select(id) {
    const isOther = id !== list.selected;
    list.selected = id;
    sessionStorage.setItem(`selected ${project.name}`, id);

    // A row's margin is kept on either side, so that the reviewer sees what comes next.
    const top = list.shown.indexOf(id) * rowHeight;
    const margin = view.clientHeight > 4 * rowHeight ? rowHeight : 0;
    view.scrollTop = Math.min(Math.max(view.scrollTop, top + rowHeight + margin - view.clientHeight), top - margin);
    draw();
    if (isOther) {
        listEvents.dispatchEvent(new Event('select'));
    }
}

/** Selects a term even if the filters hide it. */
export function reveal(id) {
    if (project.rows.has(id)) {
        filter(new Set([...list.shown, id]));
        select(id);
    }
}

export function move(rows) {
    const index = list.shown.indexOf(list.selected) + rows;
    select(list.shown[Math.max(0, Math.min(list.shown.length - 1, index))]);
}

export const rowsInView = () => Math.max(1, Math.floor(view.clientHeight / rowHeight) - 1);

/** Goes to the next term that awaits a decision, from the top if there is none below. */
export function moveToUndecided() {
    const index = list.shown.indexOf(list.selected);
    const next = [...list.shown.slice(index + 1), ...list.shown.slice(0, index)]
        .find(id => project.rows.get(id).status === 'proposed' && !project.unsaved.includes(id));
    select(next ?? list.selected);
}

function bestMatch() {
    const text = searchText();
    const isExact = row => row.term.length === text.length && folded(row.term) === text;
    return text ? list.shown.find(id => isExact(project.rows.get(id))) : undefined;
}

/** A decided row stays until the filters change, so that the list does not jump under the reviewer's eyes. */
function takeChanges({ isReordered }) {
    const index = list.shown.indexOf(list.selected);
    if (isReordered) {
        forgetOrders();
    }
    filter(new Set(list.shown));
    if (!project.rows.has(list.selected)) {
        select(list.shown[Math.max(0, Math.min(index, list.shown.length - 1))]);
    } else if (list.shown[index] !== list.selected) {
        select(list.selected);
    } else {
        draw();
    }
}

function filter(staying = new Set()) {
    const passes = currentFilter();
    list.shown = byRelevance(orderedIds().filter(id => passes(project.rows.get(id)) || staying.has(id)));

    const [shown, all] = [list.shown.length, project.rows.size];
    byId('shown-count').textContent = shown === all ? count(all, 'term') : `${number(shown)} of ${count(all, 'term')}`;
    byId('list-rows').style.height = `${shown * rowHeight}px`;
    view.hidden = shown === 0;
    byId('list-empty').hidden = shown > 0;
    fill(byId('list-empty'), shown === 0 && emptyMessage());
}

function emptyMessage() {
    return project.rows.size === 0
        ? [element('strong', {}, 'No terms yet'), element('p', {}, 'Add more text to find some, or add your own.')]
        : [element('strong', {}, 'No term matches'), element('button', { onclick: clearFilters }, 'Clear the filters')];
}

function draw() {
    const first = Math.max(0, Math.floor(view.scrollTop / rowHeight) - rowsBeyondView);
    const ids = list.shown.slice(first, first + Math.ceil(view.clientHeight / rowHeight) + 2 * rowsBeyondView);
    fill(byId('list-rows'), ids.map((id, offset) => rowOf(project.rows.get(id), first + offset)));
    if (ids.includes(list.selected)) {
        view.setAttribute('aria-activedescendant', `row-${list.selected}`);
    } else {
        view.removeAttribute('aria-activedescendant');
    }
}

function rowOf(row, index) {
    const isSaving = project.unsaved.includes(row.id);
    const target = project.targetLanguages.length === 1 ? inLanguage(project.targetLanguages[0]) : {};
    const translations = row.translations.map((text, position) => [position > 0 && ' · ', element('bdi', {}, text)]);
    const attributes = {
        id: `row-${row.id}`,
        class: `row ${isSaving ? 'saving' : row.status}`,
        role: 'option',
        'data-id': row.id,
        'aria-selected': String(row.id === list.selected),
        'aria-posinset': index + 1,
        'aria-setsize': list.shown.length,
        style: { top: `${index * rowHeight}px`, height: `${rowHeight}px` },
    };
    return element('div', attributes,
        element('span', { class: 'state', role: 'img', 'aria-label': isSaving ? 'Saving' : statusNames[row.status] }),
        element('span', { class: 'term', ...inLanguage(project.sourceLanguage) }, row.term),
        element('span', { class: 'figure' }, row.confidence !== null && confidence(row.confidence)),
        element('span', { class: 'renderings', ...target }, translations.length > 0 ? translations : '—'),
        element('span', { class: 'flags' },
            row.isInconsistent && badge('inconsistent', 'inconsistent'), row.isNew && badge('new', 'new')));
}
