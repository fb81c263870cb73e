// Chrome's trace event format. A run has an order but no durations, so each turn is given the same time.

import type { Lane, TimelineStep, TracedRun } from '@vkfarm/scenario';
import { excerptOf } from './excerpt.js';
import { eventText } from './lifetimes.js';
import { findingLines, isQueue, joined, laneName, waitOf } from './words.js';

/** For a whole file, shared evenly among its scenarios. */
const maxSteps = 200_000;
/** In microseconds. */
const turnTime = 1000;
const stepTime = 800;

/** Gives out the numbers of processes, threads and flows, which must differ across scenarios. */
type Numbers = () => number;

const timeOf = ({ turn }: TimelineStep) => turn * turnTime;

function* scenarioEvents({ result, timeline }: TracedRun, prefix: string, limit: number, next: Numbers) {
  const { lanes, steps, links, findings, payloads } = timeline;
  const excerpt = excerptOf(timeline, { steps: limit, lanes: Infinity });
  const shown = new Set(excerpt.steps);
  const pids = new Map<string, number>();
  const tracks = new Map<number, { pid: number; tid: number }>();
  for (const index of excerpt.lanes) {
    const lane = lanes[index] as Lane;
    const pid = pids.get(lane.process) ?? next();
    if (!pids.has(lane.process)) yield { ph: 'M', name: 'process_name', pid, args: { name: prefix + lane.process } };
    pids.set(lane.process, pid);
    const track = { pid, tid: isQueue(lane) || lane.thread ? next() : pid };
    tracks.set(index, track);
    const name = laneName(lane);
    yield { ph: 'M', name: 'thread_name', ...track, args: { name } };
  }
  const at = (index: number, offset = 0) => {
    const step = steps[index] as TimelineStep;
    return { ...tracks.get(step.lane), ts: timeOf(step) + offset };
  };

  for (const index of excerpt.steps) {
    const step = steps[index] as TimelineStep;
    const { text, line, iteration, fault, wait } = step;
    if (wait) {
      const ts = wait.since * turnTime;
      yield { ph: 'X', cat: 'wait', name: waitOf(step), ...at(index), ts, dur: timeOf(step) - ts };
    }
    const args = { line, iteration: iteration || undefined, result: step.result };
    const cat = isQueue(lanes[step.lane]) ? 'work' : 'step';
    yield { ph: 'X', cat, name: text, ...at(index), dur: stepTime, args };
    if (fault) yield { ph: 'i', s: 't', cat: 'fault', name: `fault ${fault}`, ...at(index, 100) };
  }
  for (const { kind, from, to = -1, label } of links) {
    if (!shown.has(from) || !shown.has(to)) continue;
    const flow = { cat: kind, name: label || kind, id: next() };
    yield { ph: 's', ...flow, ...at(from, 600) };
    yield { ph: 'f', bp: 'e', ...flow, ...at(to, 50) };
  }
  for (const { finding, step = -1 } of findings) {
    const place = shown.has(step) ? { s: 't', ...at(step, 400) } : { s: 'g', pid: 0, tid: 0, ts: 0 };
    const args = { text: findingLines(finding, result.file), seed: result.seed };
    yield { ph: 'i', cat: 'finding', name: `${finding.severity} ${finding.code}`, ...place, args };
  }

  // Lifetimes overlap, so they are asynchronous slices, under the process that created the payload.
  for (const { name, kind, events } of payloads) {
    const created = events[0]?.step ?? -1;
    if (!shown.has(created)) continue;
    const slice = {
      cat: 'payload',
      name: `${name}: ${kind}`,
      id2: { local: `0x${next().toString(16)}` },
      ...at(created),
    };
    const timeAt = (step: number) => timeOf(steps[step] as TimelineStep);
    yield { ph: 'b', ...slice };
    for (const event of events.slice(1)) {
      if (shown.has(event.step)) yield { ph: 'n', ...slice, name: eventText(event), ts: timeAt(event.step) + 400 };
    }
    const last = events.some((event) => event.kind === 'freed') ? events.at(-1)?.step : undefined;
    yield { ph: 'e', ...slice, ts: timeAt(last ?? steps.length - 1) + stepTime };
  }
}

/** Some versions of Perfetto's parser refuse a lone surrogate, and miss the end of a string after a backslash. */
const readable = (_key: string, value: unknown) =>
  typeof value === 'string' ? value.replace(/\p{Cs}/gu, '\ufffd').replace(/\\$/, '\\ ') : value;

/** The trace of `vkfarm run --trace`. */
export function runTrace(runs: TracedRun[]): string {
  let count = 0;
  const limit = Math.ceil(maxSteps / runs.length);
  const lines = runs.flatMap((run) => {
    const events = scenarioEvents(run, runs.length > 1 ? `${run.result.name}: ` : '', limit, () => ++count);
    return Array.from(events, (event) => JSON.stringify(event, readable));
  });
  const scenarios = runs.map(({ result: { name, passed, seed }, timeline: { steps } }) => ({
    ...{ name, passed, seed },
    stepsLeftOut: Math.max(0, steps.length - limit),
  }));
  const otherData = JSON.stringify({ generator: 'vkfarm', version: 1, scenarios }, readable);
  return `{"traceEvents":[\n${joined(lines, ',\n')}\n],"displayTimeUnit":"ms","otherData":${otherData}}\n`;
}
