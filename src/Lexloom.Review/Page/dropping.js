// Files and folders that are dropped on the window.

/** `onFiles` gets a { name, file } for each file. Its name includes the folders that it was dropped in. */
export function watchDrops(onFiles) {
    const hasFiles = event => event.dataTransfer.types.includes('Files');
    const showDragging = isDragging => document.body.classList.toggle('dragging', isDragging);

    // Left alone, the browser would leave the page to show the file.
    addEventListener('dragover', event => {
        if (hasFiles(event)) {
            event.preventDefault();
            showDragging(true);
        }
    });
    addEventListener('dragleave', () => showDragging(false));
    addEventListener('drop', async event => {
        if (hasFiles(event)) {
            event.preventDefault();
            showDragging(false);
            const items = [...event.dataTransfer.items].filter(item => item.kind === 'file');
            onFiles((await Promise.all(items.map(filesOfItem))).flat());
        }
    });
}

export const named = file => ({ name: file.name, file });

function filesOfItem(item) {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesOfEntry(entry) : [named(item.getAsFile())];
}

async function filesOfEntry(entry) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') {
        return [];
    }
    if (entry.isFile) {
        return [{ name: entry.fullPath.slice(1), file: await new Promise(entry.file.bind(entry)) }];
    }

    // A folder gives its entries a batch at a time, and then an empty one.
    const [reader, entries] = [entry.createReader(), []];
    for (let batch; (batch = await new Promise(reader.readEntries.bind(reader))).length > 0;) {
        entries.push(...batch);
    }
    return (await Promise.all(entries.map(filesOfEntry))).flat();
}
