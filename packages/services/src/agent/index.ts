export { type Agent, type AgentOptions, createAgent } from "./agent.js";
export type { Connection, MessageReceipt } from "./connection.js";
export { type ConversationSummary, listConversations, readAuditLog } from "./conversations.js";
export type { ReceivedMessage } from "./inbox.js";
export type { Peer } from "./peers.js";
export { sendSessionRevocation } from "./revocation.js";
export { type Rotation, type RotationOptions, startRotation } from "./rotation.js";
export {
  createSchedule,
  planSchedule,
  readSchedule,
  type ScheduledKey,
  type ScheduleParameters,
  scheduledIdentity,
  writeSchedule,
} from "./schedule.js";
export { type IdentityStoreOptions, openIdentityStore } from "./store.js";
