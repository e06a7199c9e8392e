// Runs in the review page. Each kind of action is timed from its event until the frame that shows its result is drawn.
async ({ kind, texts }) => {
    const find = selector => document.querySelector(selector);
    const drawn = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    const changed = selector => new Promise(resolve => new MutationObserver((_, observer) => {
        observer.disconnect();
        resolve();
    }).observe(find(selector), { childList: true }));
    const press = key => find('#list').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    const enter = (control, value) => {
        control.value = value;
        control.dispatchEvent(new Event('input', { bubbles: true }));
    };
    const filters = find('#filters').elements;
    const pick = (options, turn) => options[turn % options.length];
    const filterings = [
        turn => pick([...filters.status], turn).click(),
        turn => enter(filters.confidence, pick([...filters.confidence.options], turn).value),
        () => filters.inconsistent.click(),
        turn => enter(filters.order, pick([...filters.order.options], turn).value),
    ];
    const actions = {
        move: (_, turn) => [changed('#entry'), press(turn % 10 === 9 ? 'PageDown' : 'j')],
        decide: () => [changed('#decided-label'), press('a')],
        search: text => [enter(filters.search, text)],
        filter: (_, turn) => [pick(filterings, turn)(1 + Math.floor(turn / filterings.length))],
        concordance: text => [changed('#concordance-pairs'), enter(find('#concordance-form').elements.source, text)],
    };

    const times = [];
    for (const [turn, text] of texts.entries()) {
        // A reviewer's pause, in which the page searches the concordance for the selected term.
        await new Promise(resolve => setTimeout(resolve, 200));
        const start = performance.now();
        await Promise.all(actions[kind](text, turn));
        await drawn();
        times.push(performance.now() - start);
    }
    enter(filters.search, '');
    return times;
}
