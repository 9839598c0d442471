// Elapsed time, which a change of the clock does not move. Time in which the page was not alive
// was not watched, unless it was as short as a reload.

const PAUSE_MS = 90000;

/**
 * @typedef {object} Lap
 * @property {number} watched the milliseconds since the last lap that count as watched
 * @property {"" | "asleep" | "clock"} upset what else happened in that time
 */

export class Stopwatch {
  constructor() {
    this.elapsed = performance.now();
    this.wall = Date.now();
  }

  /** @returns {Lap} */
  lap() {
    const passed = performance.now() - this.elapsed;
    const drift = Date.now() - this.wall - passed;
    this.elapsed = performance.now();
    this.wall = Date.now();
    if (passed > PAUSE_MS) return { watched: 0, upset: "asleep" };
    // Some systems stop elapsed time in sleep, so that waking looks like a jump of the clock.
    return { watched: passed, upset: Math.abs(drift) > PAUSE_MS ? "clock" : "" };
  }
}

/**
 * The lap from when an earlier page last ran until now, which only the clock can tell.
 * @param {number} wall
 * @returns {Lap}
 */
export function lapSince(wall) {
  const passed = Date.now() - wall;
  if (passed < -PAUSE_MS) return { watched: 0, upset: "clock" };
  return passed > PAUSE_MS
    ? { watched: 0, upset: "asleep" }
    : { watched: Math.max(passed, 0), upset: "" };
}
