// Preloaded into the processes of a test run. A cell's clocks run fast, so it goes through its warm-up and its
// passes in a fraction of the time. Tests of the times themselves use REAL_CLOCK.
const SPEED = 40;

if (process.argv[1]?.endsWith("process-main.js")) {
  const [now, cpuUsage] = [performance.now.bind(performance), process.cpuUsage];
  performance.now = () => SPEED * now();
  process.cpuUsage = () => {
    const { user, system } = cpuUsage();
    return { user: SPEED * user, system: SPEED * system };
  };
}
