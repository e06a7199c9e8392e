// The buttons that appear beside text that is selected in an example.

import { commandButton } from './commands.js';
import { current } from './current.js';
import { byId, fill } from './dom.js';
import { selectedText } from './pairs.js';

const tools = byId('selection-tools');

export function startSelectionTools() {
    document.addEventListener('selectionchange', show);
    byId('desk-scroll').addEventListener('scroll', show);
}

function show() {
    const selected = document.querySelector('dialog') ? null : selectedText();
    tools.hidden = !selected;
    if (!selected) {
        return;
    }

    const isTranslation = selected.side === 'target' && current.entry !== null;
    const canCorrect = isTranslation && current.chosen?.language === selected.pair.language;
    fill(tools,
        canCorrect && commandButton('correct', 'Correct to this'),
        isTranslation && commandButton('addTranslation', 'Add as a translation'),
        !isTranslation && commandButton('addTerm', 'Add as a term'));

    const box = getSelection().getRangeAt(0).getBoundingClientRect();
    tools.style.top = `${box.bottom + 6}px`;
    tools.style.left = `${Math.max(8, Math.min(box.left, innerWidth - tools.offsetWidth - 8))}px`;
}
