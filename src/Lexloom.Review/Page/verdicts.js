// Accepting, rejecting and the like, for terms and for translations.

import { current } from './current.js';
import { hint, openDialog } from './dialog.js';
import { currentFilter } from './filters.js';
import { list, move, reveal } from './list.js';
import { notify, notifyFailure } from './notice.js';
import { decide, project, redo, undo } from './project.js';
import { count } from './wording.js';

/** Moves on at once. The row shows that it is being saved until the server has answered. */
function decideAndMove(decision) {
    if (list.selected !== undefined) {
        decide({ ...decision, id: list.selected }).catch(notifyFailure);
        move(1);
    }
}

export function accept() {
    const { id, chosen, isChosenByHand } = current;
    const isMeant = id === list.selected && isChosenByHand && chosen?.term.status === 'proposed';
    decideAndMove({ kind: 'accept', chosen: isMeant ? chosen.slot : null });
}

export const reject = () => decideAndMove({ kind: 'status', status: 'rejected' });

export function reopen() {
    decide({ kind: 'status', id: current.id, status: 'proposed' }).catch(notifyFailure);
}

/** Gives the chosen translation a status, or takes it away if it has it. */
export function toggleTranslation(wanted) {
    const { id, chosen } = current;
    if (chosen) {
        const status = chosen.term.status === wanted ? 'proposed' : wanted;
        decide({ kind: 'status', id, at: chosen.slot, status }).catch(notifyFailure);
    }
}

export function acceptAll() {
    const passes = currentFilter();
    const ids = list.shown.filter(id => project.rows.get(id).status === 'proposed' && passes(project.rows.get(id)));
    if (ids.length === 0) {
        notify('None of the terms shown awaits a decision.');
        return;
    }

    openDialog({
        title: `Accept ${count(ids.length, 'term')}?`,
        content: hint('Every undecided term that the list shows is accepted, with its best translation. '
            + 'One undo takes them all back.'),
        action: 'Accept all',
        submit: () => decide({ kind: 'acceptAll', ids }),
    });
}

export const undoAndShow = async () => reveal((await undo()).id);

export const redoAndShow = async () => reveal((await redo()).id);
