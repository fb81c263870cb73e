import test from 'ava';
import { ClientSession } from '../dist/client-session.js';
import { faultPosts, replyPost } from '../dist/post.js';
import { order } from './support/probe.js';

/** Keeps what it transmits, for the test to answer. */
class HeldSession extends ClientSession {
  sent = [];
  transmit(post) {
    this.sent.push(post);
  }
  release() {}
  answer(index) {
    const [type, body] = order('done');
    this.receive(replyPost(this.sent[index], { type, body }));
  }
}

function calling(...names) {
  const session = new HeldSession('r');
  const call = (name) => session.call(name.replace('/', '/r/'), ...order('echo'));
  const outcomes = Promise.allSettled(names.map(call)).then((all) => all.map(({ status }) => status));
  return { session, call, outcomes, sent: () => session.sent.map(({ callId }) => callId) };
}

test('calls to one instance leave one at a time, and hold up no other address', (t) => {
  const { session, sent } = calling('instance/a', 'instance/a', 'instance/a', 'instance/b', 'device/a', 'device/a');
  t.deepEqual(sent(), [1, 4, 5, 6]);
  session.answer(0);
  t.deepEqual(sent(), [1, 4, 5, 6, 2]);
  session.answer(4);
  t.deepEqual(sent(), [1, 4, 5, 6, 2, 3]);
});

test('a call to an instance that has answered all others leaves at once', (t) => {
  const { session, call, sent } = calling('instance/a');
  session.answer(0);
  call('instance/a');
  t.deepEqual(sent(), [1, 2]);
});

test('a second answer to a call lets no further call leave', (t) => {
  const { session, sent } = calling('instance/a', 'instance/a', 'instance/a');
  session.answer(0);
  session.answer(0);
  t.deepEqual(sent(), [1, 2]);
});

test('a fault rejects its own call, and the next one leaves', async (t) => {
  const { session, outcomes } = calling('instance/a', 'instance/a');
  session.receive(faultPosts(session.sent[0], 'unexpected-message', 'not now')[0]);
  session.answer(1);
  t.deepEqual(await outcomes, ['rejected', 'fulfilled']);
});

const endings = { closes: (session) => session.close(), fails: (session) => session.fail(new Error('lost')) };

for (const [name, end] of Object.entries(endings)) {
  test(`a session that ${name} rejects its queued calls, and never sends them`, async (t) => {
    const { session, outcomes, sent } = calling('instance/a', 'instance/a');
    await end(session);
    session.answer(0);
    t.deepEqual(await outcomes, ['rejected', 'rejected']);
    t.deepEqual(sent(), [1]);
  });
}
