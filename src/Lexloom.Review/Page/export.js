// Downloads the glossary in any format that the command line writes.

import { post } from './api.js';
import { openDialog } from './dialog.js';
import { dropDown, element, field } from './dom.js';
import { statusCounts } from './filters.js';
import { notify } from './notice.js';
import { project, settled } from './project.js';
import { count, languageName } from './wording.js';

const formats = {
    tbx: ['TBX, which most translation tools load', '.tbx'],
    xlsx: ['Excel workbook', '.xlsx'],
    csv: ['CSV', '.csv'],
    tsv: ['Tab-separated text', '.tsv'],
    multiTerm: ['Trados and MultiTerm', '.xlsx'],
    memoQ: ['memoQ', '.csv'],
    omegaT: ['OmegaT', '.txt'],
    crowdin: ['Crowdin', '.csv'],
    weblate: ['Weblate', '.tbx'],
    deepL: ['DeepL', '.tsv'],
    google: ['Google Cloud Translation', '.tsv'],
    amazon: ['Amazon Translate', '.csv'],
    tbx3: ['TBX version 3', '.tbx'],
    json: ['JSON, with all the evidence', '.json'],
    muse: ['MUSE dictionary', '.txt'],
};

let lastFormat = 'tbx';

export async function exportGlossary() {
    await settled();
    const { accepted, proposed } = statusCounts();
    const scope = (value, label, checked) =>
        element('label', { class: 'check' }, element('input', { type: 'radio', name: 'scope', value, checked }), label);
    openDialog({
        title: 'Export the glossary',
        content: [
            field('Format', dropDown({ name: 'format' },
                Object.entries(formats).map(([name, [label, extension]]) => [name, `${label} (${extension})`]),
                lastFormat)),
            project.targetLanguages.length > 1 && field('Language', dropDown({ name: 'language' },
                [['', 'All languages'], ...project.targetLanguages.map(code => [code, languageName(code)])])),
            element('div', { class: 'field', role: 'radiogroup', 'aria-label': 'Terms' },
                scope('accepted', `Only what is accepted: ${count(accepted, 'term')}`, true),
                scope('all', `All that is not rejected: ${count(accepted + proposed, 'term')}`, false)),
        ],
        action: 'Export',
        submit: download,
    });
}

async function download({ format, language, scope }) {
    lastFormat = format;
    const extension = formats[format][1];
    const { content, terms, warnings } =
        await post('export', { format, extension, isAcceptedOnly: scope === 'accepted', language: language || null });

    const name = project.name + (language ? `-${language}` : '') + extension;
    const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), letter => letter.charCodeAt(0))]));
    element('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify(`Exported ${count(terms, 'term')} to ${name}`);
    if (warnings.length > 0) {
        openDialog({
            title: 'Exported, but this format cannot hold everything',
            content: warnings.map(warning =>
                element('p', { class: 'warning' }, warning.replace('with --target', 'under “Language”'))),
        });
    }
}
