/** `.ci/run` sets it, and runs what `npm test` leaves out to stay quick. */
export const RUNS_ALL = Boolean(process.env.ANC_TEST_ALL);

/** A slow matrix: all of it in CI, and one row of it at the desk. */
export const matrix = (rows, usual = rows[0]) => (RUNS_ALL ? rows : [usual]);

/** For a single test that takes many seconds. */
export const onlyInCi = ({ skip }) => skip(!RUNS_ALL, "is slow: set ANC_TEST_ALL=1");
