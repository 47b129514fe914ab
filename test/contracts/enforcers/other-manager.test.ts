// MetaMask's manager lets a delegate call the account or the manager, and either then makes any call as the owner.
import { encodeContext } from "@procura/sdk/delegation";
import { encodeExecution } from "@procura/sdk/internal";
import { parseAbi, parseEther, zeroAddress } from "viem";
import { as, expectRevert } from "../support/chain";
import { callTo, contextOf, limit, redemptions } from "../support/grants";
import { deployMetaMask } from "../support/metamask";
import { pointCode, signRaw } from "../support/procura";
import { agent, FUNDS, owner, relayer, usdc, useStage } from "../support/stage";

const account = { abi: parseAbi(["function execute(bytes32 mode, bytes execution)"]), address: owner.address };

const DETOURS = {
  "the account": (_, { mode, execution }) => callTo(account, "execute", [mode, execution]),
  "the manager": (manager, { mode, execution }) =>
    callTo(manager, "redeemDelegations", [[encodeContext([])], [mode], [execution]]),
};

/** A cap of 10, and a call that would give the agent far more. */
const ESCAPES = {
  "a token": () => [limit(10n), callTo(usdc, "approve", [agent.address, FUNDS])],
  ETH: () => [limit(10n, 10n, { address: zeroAddress }), { to: agent.address, value: parseEther("500") }],
};

describe("Enforcers: the spend limit under MetaMask's manager", () => {
  useStage();

  for (const [through, detour] of Object.entries(DETOURS)) {
    for (const [asset, escapeOf] of Object.entries(ESCAPES)) {
      it(`SLE-1: allows no caveat bypass on ${asset} by a call to ${through}`, async () => {
        const { manager, accountCode, deployment } = await deployMetaMask(relayer);
        await pointCode(owner, accountCode, relayer);
        const [cap, inner] = escapeOf();
        const delegation = await signRaw(deployment, owner, { delegate: agent.address, caveats: [cap] });
        const call = detour(manager, encodeExecution([inner]));
        const sent = as(agent, manager).write.redeemDelegations(redemptions([contextOf(delegation), call]));
        await expectRevert(sent, "ForbiddenTarget", [call.to]);
      });
    }
  }
});
