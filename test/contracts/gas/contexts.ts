// The scenarios that use ERC-7710 alone, and so run unchanged on our manager and on MetaMask's.
import { encodeContext } from "@procura/sdk/delegation";
import { encodeExecution, transferCall } from "@procura/sdk/internal";
import { as, fundedPerson } from "../support/chain";
import { signRaw } from "../support/procura";
import { firstAndSteady, PRICE, randomLike } from "./world";

export const GAS_LIMIT = 16_000_000n;

/** `framework` is `{ name, deployment, manager, accountCode, caveats }`. */
export function signGrant(framework, delegator, delegate, parent?) {
  const salt = randomLike(`${delegator.address} ${delegate.address}`, 16);
  return signRaw(framework.deployment, delegator, {
    delegate: delegate.address,
    caveats: framework.caveats,
    parent,
    salt,
  });
}

/** One `redeemDelegations` call with one payment for each context. */
export function redeem(world, framework, redeemer, contexts) {
  const { mode, execution } = encodeExecution([
    transferCall({ token: world.token, payee: world.seller.address, amount: PRICE }),
  ]);
  const args = [contexts, contexts.map(() => mode), contexts.map(() => execution)];
  return as(redeemer, framework.manager).write.redeemDelegations(args, { gas: GAS_LIMIT });
}

export async function measureRedemption(world, framework, links: number) {
  const label = `${framework.name} ${links} links`;
  const payer = await world.createPayer(label, framework.accountCode);
  const chain = [];
  let holder = payer.owner;
  for (let link = 0; link < links; link++) {
    const delegate = await fundedPerson(`gas delegate ${link} ${label}`);
    chain.unshift(await signGrant(framework, holder, delegate, chain[0]?.hash));
    holder = delegate;
  }
  return firstAndSteady(() => world.measure([payer], () => redeem(world, framework, holder, [encodeContext(chain)])));
}
