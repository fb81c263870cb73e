import { InputError } from '@vkfarm/input';
import { maxSeed } from '@vkfarm/scenario';

export function checkSeed(seed: number): void {
  if (!Number.isInteger(seed) || seed < 0 || seed > maxSeed)
    throw new InputError(`The seed is a whole number from 0 to ${maxSeed}.`);
}
