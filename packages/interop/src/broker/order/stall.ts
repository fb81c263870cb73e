import type { Agent, Finding, Waiter } from '@vkfarm/protocol';
import { fact, finding } from '../../common/findings/finding.js';
import { agentKey, describeAgent, isQueue } from './agents.js';

/**
 * Explains a run in which nothing can move. Each wait cycle is one deadlock, and so is each wait that nobody is
 * left to end. A wait behind one of those, or behind a process that failed, is a note.
 */
export function explainStall(waiters: Waiter[], failedProcesses: ReadonlySet<string>): Finding[] {
  const byAgent = new Map(waiters.map((waiter) => [agentKey(waiter.agent), waiter]));
  const behindFailure = ({ on }: Waiter) => on.some(({ process }) => failedProcesses.has(process));
  const threadByProcess = new Map(
    waiters.filter(({ agent }) => !isQueue(agent)).map((waiter) => [waiter.agent.process, waiter]),
  );
  // What a process could do, any of its threads could.
  const waiterOf = (agent: Agent) =>
    byAgent.get(agentKey(agent)) ?? (isQueue(agent) || agent.thread ? undefined : threadByProcess.get(agent.process));
  const blocker = ({ on }: Waiter) => on.map(waiterOf).find((other) => other);

  const findings: Finding[] = [];
  const seen = new Set<Waiter>();
  for (const start of waiters) {
    const path: Waiter[] = [];
    let current: Waiter | undefined = start;
    while (current && !seen.has(current)) {
      seen.add(current);
      path.push(current);
      current = behindFailure(current) ? undefined : blocker(current);
    }
    const cycleStart = current ? path.indexOf(current) : -1;
    const last = path.at(-1);
    if (cycleStart >= 0) findings.push(cycle(path.splice(cycleStart)));
    else if (!current && last && !behindFailure(last)) findings.push(abandoned(path.pop() as Waiter));
    findings.push(...path.map(leftWaiting));
  }
  return findings;
}

function cycle(members: Waiter[]): Finding {
  const chain = [...members, ...members.slice(0, 1)].map(({ agent }) => describeAgent(agent)).join(' -> ');
  return finding(
    'deadlock',
    [...new Set(members.flatMap(({ vuids }) => vuids))],
    `Each waits for the next: ${chain}.`,
    {
      at: members[0]?.at,
      facts: members.map(({ agent, what, at }) => fact(describeAgent(agent), `waits for ${what}`, at)),
    },
  );
}

function abandoned({ agent, what, at, vuids }: Waiter): Finding {
  return finding('deadlock', vuids, `Nothing is left that could give ${describeAgent(agent)} ${what}.`, { at });
}

function leftWaiting({ agent, what, at }: Waiter): Finding {
  return finding('deadlock', [], `This leaves ${describeAgent(agent)} waiting for ${what}.`, { at, severity: 'note' });
}
