import {
  type Hash,
  type Hex,
  hashMessage,
  hashTypedData,
  keccak256,
  type LocalAccount,
  type PrivateKeyAccount,
  type Signature,
  serializeSignature,
  serializeTransaction,
} from "viem";
import { publicKeyToAddress } from "viem/accounts";
import { hashAuthorization } from "viem/utils";

/** A viem account that also signs bare hashes and EIP-7702 authorizations. */
export type Signer = LocalAccount & Pick<PrivateKeyAccount, "sign" | "signAuthorization">;

/** Makes a full account of a key that can only sign a hash. */
export function accountFromHashSigner(
  source: string,
  publicKey: Hex,
  signHash: (hash: Hash) => Promise<Signature>,
): Signer {
  const sign = async ({ hash }: { hash: Hash }): Promise<Hex> => serializeSignature(await signHash(hash));
  return {
    type: "local",
    source,
    publicKey,
    address: publicKeyToAddress(publicKey),
    sign,
    signMessage: async ({ message }) => sign({ hash: hashMessage(message) }),
    signTypedData: async (typedData) => sign({ hash: hashTypedData(typedData) }),
    async signAuthorization(request) {
      const { chainId, nonce } = request;
      const authorization = { address: request.contractAddress ?? request.address, chainId, nonce };
      return { ...authorization, ...(await signHash(hashAuthorization(authorization))) };
    },
    async signTransaction(transaction, { serializer = serializeTransaction } = {}) {
      // The hash covers neither an earlier signature nor the blobs that travel beside a transaction.
      const unsigned = { ...transaction, r: undefined, s: undefined, v: undefined, yParity: undefined };
      const hasBlobs =
        transaction.type === "eip4844" || transaction.blobs !== undefined || transaction.sidecars !== undefined;
      const hash = keccak256(
        await serializer(hasBlobs ? ({ ...unsigned, sidecars: false } as typeof transaction) : unsigned),
      );
      return serializer(transaction, await signHash(hash));
    },
  };
}
