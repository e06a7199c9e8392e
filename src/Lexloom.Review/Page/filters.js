// The search, the filters and the order of the list. They last through a reload.

import { byId } from './dom.js';
import { project } from './project.js';
import { folded, number } from './wording.js';

export const filterForm = byId('filters');

const controls = filterForm.elements;
const collator = new Intl.Collator(undefined, { numeric: true });

const orders = {
    rank: (one, other) => one.rank - other.rank || one.id - other.id,
    alphabet: (one, other) => collator.compare(one.term, other.term),
    frequency: (one, other) => other.frequency - one.frequency,
    doubt: (one, other) => (one.confidence ?? 1) - (other.confidence ?? 1),
};

const confidences = {
    '': () => true,
    high: value => value >= 0.9,
    middle: value => value >= 0.7 && value < 0.9,
    low: value => value !== null && value < 0.7,
};

/** The ids in each order that has been asked for. Sorting a long list takes too long to do for every key. */
const sorted = new Map();

export const forgetOrders = () => sorted.clear();

export function orderedIds(order = controls.order.value) {
    if (!sorted.has(order)) {
        const rows = [...project.rows.values()].sort(orders.rank).sort(orders[order]);
        sorted.set(order, rows.map(row => row.id));
    }
    return sorted.get(order);
}

export const searchText = () => folded(controls.search.value.trim());

/** When the best come first, rows that show the searched text go before those that have it in a variant or a note. */
export function byRelevance(ids) {
    const text = searchText();
    if (!text || controls.order.value !== 'rank') {
        return ids;
    }

    const { showing = [], hiding = [] } =
        Object.groupBy(ids, id => project.rows.get(id).shownKey.includes(text) ? 'showing' : 'hiding');
    return showing.concat(hiding);
}

/** A test of whether a row passes the filters as they are now. */
export function currentFilter() {
    const words = searchText().split(/\s+/).filter(Boolean);
    const [status, isSureEnough] = [controls.status.value, confidences[controls.confidence.value]];
    const [onlyNew, onlyInconsistent] = [controls.new.checked, controls.inconsistent.checked];
    return row => (!status || row.status === status)
        && (!onlyNew || row.isNew)
        && (!onlyInconsistent || row.isInconsistent)
        && isSureEnough(row.confidence)
        && words.every(word => row.searched.includes(word));
}

export function clearFilters() {
    const order = controls.order.value;
    filterForm.reset();
    controls.order.value = order;
    filterForm.dispatchEvent(new Event('input'));
}

export function nextStatus() {
    const tabs = [...controls.status];
    tabs[(tabs.findIndex(tab => tab.checked) + 1) % tabs.length].click();
}

/** How many entries there are of each status, and under '' in all. */
export function statusCounts() {
    const counts = { '': project.rows.size, proposed: 0, accepted: 0, rejected: 0 };
    project.rows.forEach(row => counts[row.status]++);
    return counts;
}

export function showStatusCounts(counts) {
    for (const tab of controls.status) {
        tab.labels[0].querySelector('small').textContent = number(counts[tab.value]);
    }
}

export function watchFilters(onChange) {
    const saved = JSON.parse(sessionStorage.getItem(`filters ${project.name}`)) ?? {};
    for (const [name, value] of Object.entries(saved)) {
        controls[name][controls[name].type === 'checkbox' ? 'checked' : 'value'] = value;
    }

    // The order's list belongs to the form without being inside it.
    for (const source of [filterForm, controls.order]) {
        source.addEventListener('input', () => {
            const values = Object.fromEntries(new FormData(filterForm));
            sessionStorage.setItem(`filters ${project.name}`, JSON.stringify(values));
            onChange();
        });
    }
}
