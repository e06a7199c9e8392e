// One modal form at a time.

import { element } from './dom.js';
import { focusList } from './list.js';

/**
 * `submit` gets the values of the named controls. If it throws, the dialog says why and stays open, so that nothing
 * that was typed is lost. Without `action`, the dialog only tells something.
 */
export function openDialog({ title, content, action, submit, isWide = false }) {
    const error = element('p', { class: 'error', role: 'alert' });
    const confirm =
        element('button', { class: 'primary' }, action ?? 'Close', element('kbd', { 'aria-hidden': 'true' }, '↵'));
    const form = element('form', { autocomplete: 'off', onsubmit, onkeydown },
        element('h2', { id: 'dialog-title' }, title), content, error,
        element('div', { class: 'buttons' }, action && element('button', { type: 'button', onclick: close }, 'Cancel'),
            confirm));
    const dialog =
        element('dialog', { class: isWide && 'wide', 'aria-labelledby': 'dialog-title', oncancel: close }, form);
    let isSubmitting = false;

    document.body.append(dialog);
    dialog.showModal();
    const first = form.querySelector('[autofocus]') ?? form.querySelector('input, select, textarea') ?? confirm;
    first.focus({ preventScroll: true });
    if (first.type === 'text') {
        first.select();
    } else if (first.type === 'textarea') {
        first.selectionStart = first.value.length;
    }
    return form;

    async function onsubmit(event) {
        event.preventDefault();
        if (isSubmitting) {
            return;
        }

        isSubmitting = true;
        try {
            await submit?.(Object.fromEntries(new FormData(form)));
            close();
        } catch (failure) {
            error.textContent = failure.message;
        } finally {
            isSubmitting = false;
        }
    }

    function onkeydown(event) {
        if (event.key === 'Enter' && !event.shiftKey && !event.isComposing
            && event.target.matches('textarea, select')) {
            event.preventDefault();
            form.requestSubmit();
        }
    }

    function close() {
        dialog.remove();
        if (!document.querySelector('dialog')) {
            focusList();
        }
    }
}

export const hint = text => element('p', { class: 'muted' }, text);

export const checkbox = (name, label, isChecked) =>
    element('label', { class: 'check' }, element('input', { type: 'checkbox', name, checked: isChecked }), label);
