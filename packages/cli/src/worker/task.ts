// The module that a farm worker's threads load. Services do not import each other, so the actors are joined to it here.
import { farmHandler } from '@vkfarm/worker/farm';
import { loadServices } from '../services.js';

export default farmHandler(loadServices);
