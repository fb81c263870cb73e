import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execute, root } from '../support/cli.js';
import { sharedPath, sharedTest } from '../support/shared.js';
import { addedIds, idsIn, ledgerOf } from './ledger.js';
import notApplicable from './not-applicable.js';

const ledger = ledgerOf(idsIn(readFileSync(join(root, 'docs/ledger.md'), 'utf8')));
const idsWhere = (holds) => ledger.filter(holds).map(({ id }) => id);
const isFresh = async (t, ...args) =>
  t.like(await execute(process.execPath, [...args, '--check']), { status: 0, stderr: '' });

test('the page matches the cases', isFresh, 'infra/ledger.js');
test('the explanations match the cases and the catalog', isFresh, 'infra/explanations.js');

sharedTest('the page has the ids of the checklist', (t) =>
  isFresh(t, 'infra/ledger.js', sharedPath('spec/interop-vuids.txt')),
);

test('no id is both checked and not applicable, and no reason is for an unknown id', (t) => {
  t.is(ledger.length, 230 + addedIds.length);
  t.deepEqual(
    idsWhere(({ check, reason }) => check && reason),
    [],
  );
  t.deepEqual(idsWhere(({ reason }) => reason).sort(), Object.keys(notApplicable).sort());
});

test('every id is checked or not applicable', (t) => {
  t.deepEqual(
    idsWhere(({ check, reason }) => !check && !reason),
    [],
  );
});

test('at least 190 ids are checked', (t) => {
  t.true(idsWhere(({ check }) => check).length >= 190);
});
