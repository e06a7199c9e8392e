// Shows the review if the server has a project open, and the start page if not.

import { get, isConnected, showBanner } from './api.js';
import { byId } from './dom.js';
import { watchDrops } from './dropping.js';
import { showReview } from './review.js';
import { showStart, takeFiles } from './start.js';

const root = document.documentElement;

root.dataset.theme = localStorage.getItem('theme') ?? '';
byId('theme').addEventListener('click', () => {
    const isDark =
        root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    root.dataset.theme = isDark ? 'light' : 'dark';
    localStorage.setItem('theme', root.dataset.theme);
});

byId('add-text').addEventListener('click', () => showStart());
watchDrops(takeFiles);

// A server that is started again on the same port gives the same address with another token.
addEventListener('hashchange', () => location.reload());

// Nothing fails silently. If the server is gone, the banner says so already.
addEventListener('unhandledrejection', event => isConnected() && showBanner(event.reason.message));

get('session').then(session => session.name ? showReview(session.name) : showStart());
