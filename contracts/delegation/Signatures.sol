// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

/// @title Checks signatures of keys, EIP-7702 accounts and contracts alike
library Signatures {
    /// @dev The key is tried first even when `signer` has code: an EIP-7702 account still obeys its key, whatever its
    /// code answers, and nobody has the key of a real contract.
    function isValid(address signer, bytes32 digest, bytes memory signature) internal view returns (bool) {
        return
            isByKey(signer, digest, signature) ||
            (signer.code.length != 0 && SignatureChecker.isValidERC1271SignatureNow(signer, digest, signature));
    }

    /// @dev Takes 64 bytes (ERC-2098) or 65, with a low `s`. Nothing here is identified by its signature, so the two
    /// spellings are harmless.
    function isByKey(address signer, bytes32 digest, bytes memory signature) internal pure returns (bool) {
        (uint8 v, bytes32 r, bytes32 s) = ECDSA.parse(signature);
        (address recovered, ECDSA.RecoverError problem, ) = ECDSA.tryRecover(digest, v, r, s);
        return problem == ECDSA.RecoverError.NoError && recovered == signer;
    }
}
