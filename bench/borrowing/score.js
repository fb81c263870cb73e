import { compileDevice, formatModifiers, imageRow } from '@vkfarm/capabilities';
import { FORMATS, isImportable, keyOf, sharingQueries } from './queries.js';

/** Holds a profile against what `judge.js` wrote. A modifier that only the profile lists is asked too, and is a no. */
export function score(profile, { modifiers, yes }) {
  const [device, importable] = [compileDevice(profile), new Set(yes)];
  const counts = { queries: 0, driverYes: yes.length, wrongYes: 0, wrongNo: 0 };
  const wrong = [];
  for (const format of FORMATS) {
    const offered = formatModifiers(device, format).map(({ modifier }) => modifier);
    for (const query of sharingQueries(format, [...new Set([...modifiers[format], ...offered])])) {
      const ours = isImportable(imageRow(device, query).answer(query.usage));
      counts.queries++;
      if (ours === importable.has(keyOf(query))) continue;
      counts[ours ? 'wrongYes' : 'wrongNo']++;
      wrong.push({ ...query, ours });
    }
  }
  return { counts, wrong };
}
