export type { ProcessFaults } from './requests.js';
export { type DriverOptions, type DriverServer, serveDriver } from './serve.js';
export type { SimulatedGpu } from './welcome.js';
