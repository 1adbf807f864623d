// What the server tells the page once per language: its words, the plugins, the constants and the examples.

export let setup;

export async function loadSetup(language) {
  const response = await fetch(`page/setup?lang=${language}`);
  if (!response.ok) throw new Error(response.statusText);
  setup = await response.json();
  document.documentElement.lang = language;
}

export const language = () => setup.words.language;

export function t(key, ...values) {
  if (!Object.hasOwn(setup.words, key)) throw new Error(`No word under ${key}`);
  return setup.words[key].replace(/\{(\d)\}/g, (_, index) => values[index]);
}

export const plugins = kind => setup.catalogue.plugins.filter(plugin => plugin.kind === kind && plugin.usable);

export const capital = text => text.charAt(0).toUpperCase() + text.slice(1);

/** A plugin's description opens on what it is; a colon, a comma or a stop ends that. */
export const shortName = plugin => plugin.description.split(/\s?[:;]\s|[,.](?:\s|$)/)[0];
