// The line beside the buttons, which says what was last done or why it was not.

import { byId } from './dom.js';

export function notify(message, { isFailure = false } = {}) {
    byId('notice').textContent = message;
    byId('notice').classList.toggle('failed', isFailure);
}

export const notifyFailure = error => notify(error.message, { isFailure: true });
