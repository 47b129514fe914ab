export { requireApiKey } from "./api-key.js";
export { type BodyLimits, jsonBody, textBody } from "./body.js";
export { errorHandler, statusOf } from "./errors.js";
