// Segment pairs with their terms marked, and the text that the reviewer selects in them.

import { element } from './dom.js';
import { project } from './project.js';
import { inLanguage, languageName } from './wording.js';

/** For the element of each segment: its pair, and whether it is the `source` or the `target`. */
const segments = new WeakMap();

/** A glossary's example in the shape of a pair of the concordance. */
export const pairOfExample = ({ source, target }, language) => ({
    language,
    source: { text: source.text, marks: [source.term] },
    target: { text: target.text, marks: [target.term] },
    place: source.place,
    targetPlace: target.place,
});

/** Sentences of two texts that do not translate each other, in the shape of pairs. */
export function sideBySide(sources, targets) {
    const none = { text: '', marks: [] };
    return Array.from({ length: Math.max(sources.length, targets.length) }, (_, index) => ({
        language: (targets[index] ?? sources[index]).language,
        source: sources[index]?.source ?? none,
        target: targets[index]?.target ?? none,
        place: (sources[index] ?? targets[index]).place,
        targetPlace: targets[index]?.place,
    }));
}

/** The example that a pair makes with these ranges as its terms; null if either is missing. */
export const exampleOfPair = (pair, source, target) => source && target ? {
    source: { text: pair.source.text, term: source, place: pair.place },
    target: { text: pair.target.text, term: target, place: pair.targetPlace ?? pair.place },
} : null;

export function pairView(pair) {
    // Sentences of comparable texts do not translate each other, and each has its own place.
    const places = new Set([pair.place, pair.targetPlace ?? pair.place].map(({ path, line }) =>
        path && path.split(/[\\/]/).at(-1) + (line ? `, line ${line}` : '')));
    const labels = [project.targetLanguages.length > 1 && languageName(pair.language), ...places];
    return element('div', { class: 'pair columns' },
        segmentView(pair, 'source', project.sourceLanguage),
        segmentView(pair, 'target', pair.language),
        element('p', { class: 'place', title: pair.place.path }, labels.filter(Boolean).join(' · ')));
}

function segmentView(pair, side, language) {
    const { text, marks } = pair[side];
    const pieces = marks.map(([start, end], index) =>
        [text.slice(marks[index - 1]?.[1] ?? 0, start), element('mark', {}, text.slice(start, end))]);
    const view = element('p', { class: `segment ${side}`, ...inLanguage(language) },
        pieces, text.slice(marks.at(-1)?.[1] ?? 0));
    segments.set(view, { pair, side });
    return view;
}

/** What is selected within one segment: its `pair`, `side`, `text` and `range`. Null if nothing is. */
export function selectedText() {
    const selection = getSelection();
    const range = selection.isCollapsed ? null : selection.getRangeAt(0);
    const view = range?.startContainer.parentElement?.closest('.segment');
    if (!view) {
        return null;
    }

    const before = new Range();
    before.setStart(view, 0);
    before.setEnd(range.startContainer, range.startOffset);
    const { pair, side } = segments.get(view);
    const offset = before.toString().length;
    const raw = pair[side].text.slice(offset, offset + range.toString().length);
    const text = raw.trim();
    const start = offset + raw.indexOf(text);
    return text ? { pair, side, text, range: [start, start + text.length] } : null;
}
