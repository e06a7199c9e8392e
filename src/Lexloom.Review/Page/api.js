// Requests to the server, and the banner that says when it is gone.

import { byId } from './dom.js';

const token = location.hash.slice(1);

const gone = 'Lexloom has stopped, or cannot be reached. Every decision that was shown as saved is in the project '
    + 'file. To go on, start “lexloom review” again and use the page that it opens.';
const locked = 'This page does not have the key to the running review. '
    + 'Open the whole address that Lexloom printed when it started.';

export const get = (path, query = []) => request('GET', `${path}?${new URLSearchParams(query)}`);

export const post = (path, body) => request('POST', path, JSON.stringify(body));

/** The server's answer, or an Error whose message is fit to show. */
export async function request(method, path, body) {
    let response, text;
    try {
        response = await fetch(`/api/${path}`, { method, body, headers: { Authorization: `Bearer ${token}` } });
        text = await response.text();
    } catch {
        showBanner(gone);
        throw new Error('Lexloom cannot be reached.');
    }

    showBanner(response.status === 401 ? locked : '');
    const answer = text ? JSON.parse(text) : null;
    if (!response.ok) {
        throw new Error(answer?.error ?? `Lexloom refused the request (${response.status}).`);
    }
    return answer;
}

export function showBanner(message) {
    const banner = byId('connection');
    if (banner.textContent !== message) {
        banner.textContent = message;
        banner.hidden = !message;
    }
}

export const isConnected = () => byId('connection').hidden;
