import { createPublicKey } from "node:crypto";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import crc32c from "crc-32/crc32c.js";
import { GrpcClient, googleAuthLibrary, grpc } from "google-gax";
import { Hono } from "hono";
import { listen } from "../../src/http/index.js";

export const KEY_VERSION = "projects/test/locations/global/keyRings/ring/cryptoKeys/relayer/cryptoKeyVersions/1";

const HTTP_STATUS = { NOT_FOUND: 404, PERMISSION_DENIED: 403, INVALID_ARGUMENT: 400, INTERNAL: 500, UNAVAILABLE: 503 };

export const checksum = (bytes) => ({ value: String(crc32c.buf(Buffer.from(bytes)) >>> 0) });
export const failure = (status) => Object.assign(new Error(status), { status, code: grpc.status[status] });

/** What the server holds. A test may change the key, or pass the replies through `publicKeyReply` and `signReply`. */
export function kmsState(privateKey) {
  return { privateKey, highS: false, signRequests: [], publicKeyReply: (reply) => reply, signReply: (reply) => reply };
}

/** The two calls of Cloud KMS that a signer makes. */
function kmsMethods(state) {
  return {
    getPublicKey({ name }) {
      if (name !== KEY_VERSION) throw failure("NOT_FOUND");
      const point = Buffer.from(secp256k1.getPublicKey(state().privateKey, false));
      const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) => half.toString("base64url"));
      const key = createPublicKey({ key: { kty: "EC", crv: "secp256k1", x, y }, format: "jwk" });
      const pem = key.export({ type: "spki", format: "pem" });
      return state().publicKeyReply({ name, pem, pemCrc32c: checksum(pem), algorithm: "EC_SIGN_SECP256K1_SHA256" });
    },
    asymmetricSign({ name, digest, digestCrc32c }) {
      const { privateKey, highS, signRequests, signReply } = state();
      signRequests.push(`0x${digest.sha256.toString("hex")}`);
      if (digestCrc32c && digestCrc32c.value !== checksum(digest.sha256).value) throw failure("INVALID_ARGUMENT");
      const { r, s } = secp256k1.Signature.fromBytes(secp256k1.sign(digest.sha256, privateKey, { prehash: false }));
      const signature = Buffer.from(new secp256k1.Signature(r, highS ? secp256k1.Point.Fn.neg(s) : s).toBytes("der"));
      return signReply({ name, signature, signatureCrc32c: checksum(signature), verifiedDigestCrc32c: !!digestCrc32c });
    },
  };
}

/** Starts the server on loopback. `options` point the real client at it, with credentials that need no look-up. */
export async function startKms(transport, state) {
  const authClient = new googleAuthLibrary.PassThroughClient();
  const serve = transport === "REST" ? serveRest : serveGrpc;
  const { close, ...options } = await serve(kmsMethods(state), authClient);
  return { close, options: { ...options, apiEndpoint: "127.0.0.1", authClient } };
}

/** In protobuf's JSON, bytes are base64 and a wrapped number is bare. */
function toJson(reply) {
  const encode = (field) => (Buffer.isBuffer(field) ? field.toString("base64") : (field?.value ?? field));
  return Response.json(Object.fromEntries(Object.entries(reply).map(([name, field]) => [name, encode(field)])));
}

async function serveRest({ getPublicKey, asymmetricSign }) {
  const app = new Hono()
    .get("/v1/*", (c) => toJson(getPublicKey({ name: c.req.path.slice("/v1/".length, -"/publicKey".length) })))
    .post("/v1/*", async (c) => {
      const { digest, digestCrc32c } = await c.req.json();
      const reply = asymmetricSign({
        name: c.req.path.slice("/v1/".length, -":asymmetricSign".length),
        digest: { sha256: Buffer.from(digest.sha256, "base64") },
        digestCrc32c: digestCrc32c === undefined ? undefined : { value: String(digestCrc32c) },
      });
      return toJson(reply);
    })
    .onError(({ status, message }, c) =>
      c.json({ error: { code: HTTP_STATUS[status], status, message } }, HTTP_STATUS[status]),
    );
  const { port, close } = await listen(app);
  return { port, close, fallback: true, protocol: "http" };
}

async function serveGrpc(methods, authClient) {
  const definitions = createRequire(import.meta.url)("@google-cloud/kms/build/protos/protos.json");
  const { service } = new GrpcClient({ authClient }).loadProtoJSON(definitions).google.cloud.kms.v1
    .KeyManagementService;
  const unary = (method) => (call, done) =>
    Promise.resolve(call.request)
      .then(method)
      .then((reply) => done(null, reply), done);
  const server = new grpc.Server();
  server.addService(service, {
    getPublicKey: unary(methods.getPublicKey),
    asymmetricSign: unary(methods.asymmetricSign),
  });
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  return { port, close: () => server.forceShutdown(), sslCreds: grpc.credentials.createInsecure() };
}
