export { type Listener, type ListenOptions, listen } from "./listen.js";
export { createLogger, type Logger, type LoggerOptions } from "./logger.js";
export { type RateLimitOptions, rateLimit } from "./rate-limit.js";
