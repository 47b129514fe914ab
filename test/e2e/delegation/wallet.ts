import { erc7715ProviderActions } from "@metamask/smart-accounts-kit/actions";
import { redeemDelegation } from "@procura/sdk/delegation";
import { createPermissionsProvider } from "@procura/sdk/permissions";
import { createClient, custom } from "viem";
import { CENT, DAY, SELLER } from "./support";

/** A wallet that records what its owner was asked, with MetaMask's kit as its client. */
export async function createTestWallet(world, { owner: given = undefined, approves = true, ...options } = {}) {
  const [owner, agent] = [given ?? (await world.newOwner()), await world.newAgent()];
  const prompts = [];
  const approve = async (request) => prompts.push(request) && approves;
  const provider = createPermissionsProvider(owner, { deployment: world.deployment, approve, ...options });
  const kit = createClient({ transport: custom(provider) }).extend(erc7715ProviderActions());

  const request = async (data = {}, { type = "erc20-token-periodic", isAdjustmentAllowed = false, ...rest } = {}) => ({
    chainId: world.devnet.chainId,
    to: agent.address,
    expiry: (await world.now()) + 60 * DAY,
    permission: {
      type,
      isAdjustmentAllowed,
      data: {
        tokenAddress: world.usdc(),
        periodAmount: 80n * CENT,
        periodDuration: DAY,
        startTime: await world.midnight(),
        ...data,
      },
    },
    ...rest,
  });
  const ask = async (...args) => (await kit.requestExecutionPermissions([await request(...args)]))[0];
  const send = ({ delegationManager: manager, context }, call) =>
    redeemDelegation(agent, { manager, context, calls: [call] });
  const pay = (grant, amount, payee = SELLER) => send(grant, world.transfer(amount, payee));
  const sent = () => world.devnet.client.getTransactionCount(owner);
  return { owner, agent, prompts, provider, kit, request, ask, send, pay, sent };
}
