// The identity SDK against contracts: a multisig as the cold wallet, and the minimum nonce.
import {
  createIdentity,
  createIdentityVerifier,
  GENESIS_HASH,
  memoryIdentityStore,
  publishMinimumNonce,
  signMessage,
  verifySessionDelegation,
} from "@procura/sdk/identity";
import { expect } from "chai";
import { createClient, custom, encodeAbiParameters, parseAbiParameters } from "viem";
import { chain, deploy, fundedPerson, person } from "../support/chain";

const NOW = 1_800_000_000;
const terms = { agent: "alice", validFrom: NOW };
const bob = { name: "bob" };
const offline = createClient({
  transport: custom({ request: () => Promise.reject(new Error("down")) }, { retryCount: 0 }),
});

const outcome = (promise) =>
  promise.then(
    () => "ok",
    (error) => error.code ?? error,
  );

/** What a verifier makes of a new message at each of the given times. */
function listener(identity, options) {
  let now = NOW;
  const verifier = createIdentityVerifier({ store: memoryIdentityStore(), clock: () => now, ...options });
  return (at) => {
    now = at;
    const text = signMessage(identity, { to: bob, content: "hello", previousHash: GENESIS_HASH, at });
    return outcome(verifier.verifyMessage(text, { recipient: bob }));
  };
}

describe("session delegations from a multisig", () => {
  const owners = ["first", "second", "third"].map((name) => person(name).account);
  let multisig;

  function signedBy(signers) {
    const signTypedData = async (data) => {
      const signatures = await Promise.all(signers.map((signer) => signer.signTypedData(data)));
      return encodeAbiParameters(parseAbiParameters("bytes[], bytes[]"), [
        signers.map(({ address }) => address),
        signatures,
      ]);
    };
    return createIdentity({ address: multisig.address, signTypedData }, terms);
  }

  const verify = ({ delegation }, client) => outcome(verifySessionDelegation(delegation, { at: NOW, client }));

  beforeEach(async () => {
    multisig = await deploy(await fundedPerson("deployer"), "Multisig", [owners.map(({ address }) => address), 2n]);
  });

  it("verify through ERC-1271 when a client is given and enough owners signed", async () => {
    const identity = await signedBy(owners.slice(0, 2));
    expect(await verify(identity, chain)).to.equal("ok");
    expect(await verify(identity, undefined)).to.equal("SESSION_SIGNATURE_INVALID");
    expect(await verify(await signedBy(owners.slice(0, 1)), chain)).to.equal("SESSION_SIGNATURE_INVALID");
  });

  it("tell a wallet that refuses, reverts or has no code from a chain that does not answer", async () => {
    const { delegation } = await createIdentity(owners[0], terms);
    const from = (coldAddress) => ({ delegation: { ...delegation, coldAddress } });
    const noWallet = await deploy(await fundedPerson("deployer"), "SessionNonces");
    for (const address of [multisig.address, noWallet.address, owners[1].address]) {
      expect(await verify(from(address), chain)).to.equal("COLD_ADDRESS_MISMATCH");
    }
    expect(await verify(from(multisig.address), offline)).to.equal("CHAIN_UNAVAILABLE");
  });

  it("end within a minute of the wallet changing its mind", async () => {
    const hear = listener(await signedBy(owners.slice(0, 2)), { client: chain });
    expect(await hear(NOW)).to.equal("ok");
    await multisig.write.setThreshold([3n]);
    expect([await hear(NOW + 59), await hear(NOW + 60)]).to.deep.equal(["ok", "SESSION_SIGNATURE_INVALID"]);
  });
});

describe("a published minimum nonce", () => {
  it("reaches a verifier within a minute, is remembered, and is never assumed while the chain is down", async () => {
    const owner = await fundedPerson("cold wallet");
    const { address: sessionNonces } = await deploy(owner, "SessionNonces");
    const identity = await createIdentity(owner.account, terms);
    const store = memoryIdentityStore();
    const hear = listener(identity, { client: chain, sessionNonces, store });
    const publish = () => outcome(publishMinimumNonce(owner, { sessionNonces, agent: "alice", nonce: 2n }));

    expect(await hear(NOW)).to.equal("ok");
    expect([await publish(), await publish()]).to.deep.equal(["ok", "NONCE_NOT_RAISED"]);
    expect(await hear(NOW + 60)).to.equal("SESSION_REVOKED");
    expect(await listener(identity, { store })(NOW)).to.equal("SESSION_REVOKED");
    expect(await listener(identity, { client: offline, sessionNonces })(NOW)).to.equal("CHAIN_UNAVAILABLE");
  });
});
