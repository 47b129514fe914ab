import { delegationTypedData, managerOf } from "@procura/sdk/internal";
import { expect } from "chai";
import {
  concat,
  hashTypedData,
  parseSignature,
  serializeCompactSignature,
  signatureToCompactSignature,
  toHex,
  zeroAddress,
  zeroHash,
} from "viem";
import { expectRevert } from "../support/chain";
import { execute, grant, limit, redeem, sign, transfer } from "../support/grants";
import { pointCode, setUp, signRaw } from "../support/procura";
import {
  agent,
  balanceOf,
  deployment,
  eventsOf,
  manager,
  odd,
  owner,
  puppet,
  seller,
  stranger,
  subAgent,
  useStage,
} from "../support/stage";

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

describe("WalletDelegate: set-up", () => {
  useStage();

  it("announces a delegation once, under the hash that the SDK computes", async () => {
    const delegation = await sign([limit(10n)]);
    const [event] = await eventsOf(setUp(manager, delegation), manager, "DelegationSetUp");
    const { hash, signature, delegator, delegate, caveats } = delegation;
    expect(event).to.include({ delegationHash: hash, delegator, delegate, signature });
    expect(event.delegation.caveats).to.deep.equal(caveats);
    expect(await eventsOf(setUp(manager, delegation), manager, "DelegationSetUp")).to.deep.equal([]);
  });

  it("gives two identical grants two hashes and two budgets", async () => {
    const [first, second] = [await grant([limit(10n)]), await grant([limit(10n)])];
    await execute(first, transfer(10n));
    await execute(second, transfer(10n));
    expect(await balanceOf(seller)).to.equal(20n);
  });

  it("knows nothing of a delegation that was only signed", async () => {
    const delegation = await sign();
    await expectRevert(execute(delegation, transfer(1n)), "UnknownDelegation", [delegation.hash]);
    await expectRevert(manager.read.getPolicy([delegation.hash]), "UnknownDelegation");
    await expectRevert(manager.read.getParties([delegation.hash]), "UnknownDelegation");
  });

  it("refuses an enforcer without code", async () => {
    const caveats = [{ enforcer: stranger.address, terms: "0x" }];
    await expectRevert(grant(caveats), "EnforcerHasNoCode", [stranger.address]);
    await expectRevert(redeem(await sign(caveats), transfer(1n)), "EnforcerHasNoCode");
  });

  describe("signatures", () => {
    it("refuses impersonation: a delegation with any field changed, or signed by another", async () => {
      const delegation = await sign([limit(10n)]);
      const forgeries = [
        { delegate: stranger.address },
        { caveats: [] },
        { caveats: [limit(11n)] },
        { caveats: [{ ...limit(10n), enforcer: odd.address }] },
        { salt: 0n },
        { authority: zeroHash },
        { signature: await agent.signTypedData(delegationTypedData(managerOf(deployment), delegation)) },
        { signature: "0x" },
        { signature: concat([delegation.signature, "0x00"]) },
      ];
      for (const change of forgeries) {
        const forged = { ...delegation, ...change };
        await expectRevert(setUp(manager, forged), "InvalidSignature", [owner.address]);
        await expectRevert(redeem(forged, transfer(1n)), "InvalidSignature", [owner.address]);
      }
    });

    it("refuses a replay from another chain or another manager", async () => {
      for (const elsewhere of [{ chainId: 1 }, { contracts: { WalletDelegate: odd.address } }]) {
        const delegation = await signRaw({ ...deployment, ...elsewhere }, owner, { delegate: agent.address });
        await expectRevert(setUp(manager, delegation), "InvalidSignature");
      }
    });

    it("does not take an unrecoverable signature for that of address zero", async () => {
      const forged = { ...(await sign()), delegator: zeroAddress, signature: `0x${"00".repeat(65)}` };
      await expectRevert(setUp(manager, forged), "InvalidSignature", [zeroAddress]);
    });

    it("takes the compact form and refuses the mirrored one", async () => {
      const delegation = await sign();
      const { r, s, yParity } = parseSignature(delegation.signature);
      const mirrored = concat([r, toHex(CURVE_ORDER - BigInt(s), { size: 32 }), toHex(28 - yParity)]);
      await expectRevert(setUp(manager, { ...delegation, signature: mirrored }), "InvalidSignature");
      const signature = serializeCompactSignature(signatureToCompactSignature({ r, s, yParity }));
      expect(await eventsOf(setUp(manager, { ...delegation, signature }), manager, "DelegationSetUp")).to.have.length(
        1,
      );
    });

    it("asks a contract through ERC-1271", async () => {
      const parent = await grant([], { to: puppet });
      const keyless = { address: puppet.address, signTypedData: async () => "0x" };
      const child = await sign([], { parent, from: keyless, to: subAgent });
      await expectRevert(setUp(manager, child), "InvalidSignature", [puppet.address]);
      await puppet.write.approveDigest([hashTypedData(delegationTypedData(managerOf(deployment), child))]);
      await setUp(manager, child);
      await execute(child, transfer(1n));
      expect(await balanceOf(seller)).to.equal(1n);
    });

    it("takes an agent's key even when its EIP-7702 code would refuse the signature", async () => {
      await pointCode(agent, puppet.address);
      await execute(await grant([], { parent: await grant(), to: subAgent }), transfer(1n));
      expect(await balanceOf(seller)).to.equal(1n);
    });
  });
});
