// The entry of a thread that helps with an exploration.
import { parentPort, workerData } from 'node:worker_threads';
import { playLocalShare, scenarioServices } from '@vkfarm/scenario';
import { loadServices } from '../services.js';

parentPort?.postMessage(await playLocalShare(await loadServices(scenarioServices), workerData));
