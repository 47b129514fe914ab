export { type Sandbox, startSandbox } from "./sandbox.js";
