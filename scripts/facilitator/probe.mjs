// Loaded into a server that is being measured. It answers each message with the process's own figures.
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send({ peakMb: process.resourceUsage().maxRSS / 1024, cpuMs: (user + system) / 1000 });
});
process.on("disconnect", () => process.exit(1));
