/** A gateway's paths. All but `accept` are also A1's. */
export const GATEWAY_ROUTES = {
  configuration: "/.well-known/a1-configuration",
  negotiate: "/v1/negotiate",
  accept: "/v1/negotiate/accept",
  authorize: "/v1/authorize",
  revoke: "/v1/cert/revoke",
} as const;
