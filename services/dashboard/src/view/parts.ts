import { type Content, type Html, html } from '@vkfarm/report/html';

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

export const roughly = (number: number) => compact.format(number);

export function duration(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

const tones = new Map(
  Object.entries({ lost: 'bad', failed: 'bad', recovered: 'warn', working: 'good', serving: 'good' }),
);

export const isTroubled = (state: string | null) => tones.get(state ?? '') === 'bad';

export function stateBadge(state: string, text = state): Html {
  return html`<span class="badge ${tones.get(state) ?? 'muted'}">${isTroubled(state) && '✕ '}${text}</span>`;
}

/** A heading that starts with `#` is that of a column of numbers. */
export function table(headings: string[], rows: Content[], whenEmpty: Content): Html {
  if (rows.length === 0) return html`<p class="panel muted">${whenEmpty}</p>`;
  const cells = headings.map((text) =>
    text.startsWith('#')
      ? html`<th scope="col" class="number">${text.slice(1)}</th>`
      : html`<th scope="col">${text}</th>`,
  );
  return html`<div class="scroll"><table><thead><tr>${cells}</tr></thead><tbody>${rows}</tbody></table></div>`;
}
