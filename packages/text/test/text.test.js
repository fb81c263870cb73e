import test from 'ava';
import fc from 'fast-check';
import { count, fit, share, table, wantsColor, widthOf } from '../dist/index.js';

test('fitting keeps every word, and a line is too long only where one word is', (t) => {
  const line = fc.stringMatching(/^ {0,4}([a-z]{1,30} {1,3}){0,20}[a-z]$/);
  fc.assert(
    fc.property(line, fc.integer({ min: 20, max: 100 }), (text, width) => {
      const fitted = fit(text, width);
      t.deepEqual(fitted.match(/\S+/g), text.match(/\S+/g));
      for (const each of fitted.split('\n')) t.true(each.length <= width || !each.trim().includes(' '));
    }),
    { seed: 1 },
  );
});

test("a table's last column wraps under itself, colour takes no room, and a command stays whole", (t) => {
  t.is(fit('name  one two three four five six seven', 32), 'name  one two three four five\n      six seven');
  t.is(fit('\x1b[31merror\x1b[39m here', 10), '\x1b[31merror\x1b[39m here');
  t.is(fit('  vkfarm query image --device reference', 20), '  vkfarm query image --device reference');
});

test('only a terminal gets colour and a width, unless the user says otherwise', (t) => {
  const terminal = { isTTY: true, columns: 40 };
  t.true(wantsColor(terminal, {}));
  for (const env of [{ NO_COLOR: '1' }, { TERM: 'dumb' }, { FORCE_COLOR: '0' }]) t.false(wantsColor(terminal, env));
  t.false(wantsColor({}, { CI: 'true' }));
  t.true(wantsColor({}, { FORCE_COLOR: '1' }));
  t.deepEqual([terminal, {}].map(widthOf), [40, Number.POSITIVE_INFINITY]);
});

test('numbers line up on the right', (t) => {
  const rows = [
    ['n', 'name'],
    ['100', 'x'],
  ];
  t.deepEqual(table(rows, { right: (column) => column === 0 }), ['  n  name', '100  x']);
});

test('a share is 0% or 100% only when it is none or all', (t) => {
  t.deepEqual(
    [0, 1, 99_999, 100_000].map((part) => share(part, 100_000)),
    ['0.0%', '0.1%', '99.9%', '100.0%'],
  );
});

test('a count is grouped as Intl groups it', (t) => {
  const numbers = fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -2000, max: 2000 }), fc.double({ min: 0.001 }));
  fc.assert(
    fc.property(numbers, (number) => void t.is(count(number), number.toLocaleString('en-US'))),
    { seed: 1 },
  );
});
