// Making elements and calling the server. No text is ever read as HTML.

import { texts } from "./texts.js";

const PAUSE_IN_TYPING = 120; // In milliseconds.

export const pause = () => new Promise((resolve) => setTimeout(resolve, PAUSE_IN_TYPING));

export const byId = (id) => document.getElementById(id);

/** A child is an element or a text. One that is null or false is left out. */
export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.filter((child) => child !== null && child !== false));
  return made;
}

/** It is relative, so that the page also works under a proxy's path. */
export const address = (route, parameters) => `${route}?${new URLSearchParams(parameters)}`;

/** The route's JSON. An error's message is for the user. */
export async function get(route, parameters = {}, signal = undefined) {
  let reply;
  try {
    reply = await fetch(address(route, parameters), { signal });
  } catch (error) {
    throw signal?.aborted ? error : new Error(texts.offline);
  }
  if (reply.ok) return reply.json();
  if (reply.status >= 500) throw new Error(texts.unavailable);
  if (reply.status in texts.refusals) throw new Error(texts.refusals[reply.status]);
  const refusal = await reply.json().catch(() => ({ error: reply.statusText }));
  throw new Error(texts.refused + refusal.error);
}

/** Gives a signal for each new job, and stops the one before, so that an old reply never replaces a newer. */
export class Latest {
  #controller = new AbortController();

  stop() {
    this.#controller.abort();
  }

  next() {
    this.stop();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }
}
