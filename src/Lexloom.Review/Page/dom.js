// Builds elements. A string always becomes a text node, so nothing in a corpus can become markup.

export const byId = id => document.getElementById(id);

/** An element with attributes, `onevent` listeners and children. Whatever is null or false is left out. */
export function element(tag, attributes = {}, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
        if (name.startsWith('on')) {
            made.addEventListener(name.slice(2), value);
        } else if (name === 'style') {
            Object.assign(made.style, value);
        } else if (isPresent(value)) {
            made.setAttribute(name, value === true ? '' : value);
        }
    }
    return fill(made, children);
}

export function fill(parent, ...children) {
    parent.replaceChildren(...children.flat(Infinity).filter(child => isPresent(child) && child !== ''));
    return parent;
}

const isPresent = value => value !== null && value !== undefined && value !== false;

export const muted = (...children) => element('span', { class: 'muted' }, children);

export const badge = (kind, text) => element('span', { class: `badge ${kind}` }, text);

export const field = (label, control) => element('label', { class: 'field' }, element('span', {}, label), control);

/** A drop-down list of [value, label] pairs. */
export const dropDown = (attributes, options, chosen) => element('select', attributes,
    options.map(([value, label]) => element('option', { value, selected: value === chosen }, label)));

export const meter = (fraction, kind = '') => element('span', { class: `meter ${kind}`, 'aria-hidden': 'true' },
    element('span', { style: { width: `${Math.min(1, fraction) * 100}%` } }));
