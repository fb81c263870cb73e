import { InfrastructureError } from '@vkfarm/input';

/** The farm has lost a worker or a message of a run. Actors are deterministic, so the run can be played again. */
export class RunLost extends InfrastructureError {}

const mostPlays = 5;

/** Calls `play` again each time that it loses its run. A play that `hasAdvanced` has kept something, and does not count. */
export async function replaying<T>(play: () => Promise<T>, hasAdvanced = () => false): Promise<T> {
  for (let plays = 1; ; plays++) {
    try {
      return await play();
    } catch (error) {
      if (!(error instanceof RunLost)) throw error;
      if (hasAdvanced()) plays = 0;
      if (plays === mostPlays) throw new InfrastructureError(`The run was lost ${plays} times. ${error.message}`);
    }
  }
}
