export { type Caller, type CallerMiddlewareOptions, callerMiddleware } from "./caller.js";
