import { InputError, parseJson } from '@vkfarm/input';

/** A member's value of 16 to 20 digits. The digits come first, which lets the search skip most of a text. */
const LONG_INTEGER = new RegExp(`${'\\d'.repeat(16)}(?<=":\\s*\\d{16})\\d{0,4}(?=\\s*[,}])`, 'g');

/** The built-in parser is several times faster than an exact one, and is exact once long integers are in quotes. */
function parseQuickly(body: string): unknown {
  try {
    return JSON.parse(body.replace(LONG_INTEGER, '"$&"'));
  } catch {
    return undefined;
  }
}

/** Where the object that opens a text closes, or the end of the text if it never does. */
function endOfObject(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return index + 1;
  }
  return text.length;
}

/** Standard error may cut into the JSON. No line of JSON starts like this. */
const LOG_LINE = /^[ \t]*(?:WARNING|ERROR|INFO|DEBUG|MESA|libEGL|\[Loader)\b.*$/gim;

/** Where a line opens a JSON object, or -1. */
function startOfObject(text: string): number {
  const start = /^[ \t]*(?:`+(?:json)?[ \t]*)?(?=\{\s*")/m.exec(text);
  return start ? start.index + start[0].length : -1;
}

function parseNoisy(text: string, file: string): unknown {
  const start = startOfObject(text);
  if (start < 0) return undefined;
  const rest = text.slice(start);
  const end = endOfObject(rest.replace(/\\./g, '__'));
  // A second object is a second GPU, which must not go missing in silence.
  if (startOfObject(rest.slice(end)) >= 0) {
    throw new InputError({ file, message: 'This holds more than one JSON document. Save each as a file of its own.' });
  }
  return parseJson(text.slice(0, start).replace(/[^\n]/g, '') + rest.slice(0, end), file);
}

/** The JSON object in a text, past loader warnings and Markdown fences. Its lines keep their numbers. */
export function jsonOf(pasted: string, file: string): unknown {
  const text = pasted.replaceAll('\u00A0', ' ');
  const start = startOfObject(text);
  const quick = start < 0 ? undefined : parseQuickly(text.slice(start, text.lastIndexOf('}') + 1));
  try {
    return quick ?? parseNoisy(text.replace(LOG_LINE, ''), file);
  } catch (error) {
    // In a text report, it was only a log line that looked like JSON.
    if (/^[ \t]*VULKAN ?INFO[ \t]*$/m.test(text)) return undefined;
    throw error;
  }
}
