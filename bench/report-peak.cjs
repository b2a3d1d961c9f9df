// Preloaded into a command, to print its peak resident memory in MB.
process.on("exit", () => console.error(process.resourceUsage().maxRSS / 1024));
