// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Edwards25519} from "../crypto/Edwards25519.sol";
import {Edwards25519Base} from "../crypto/Edwards25519Base.sol";
import {Sha512} from "../crypto/Sha512.sol";
import {IEd25519Verifier} from "../interfaces/IEd25519Verifier.sol";

/// @notice Exposes the crypto libraries, and runs many cases in one call.
contract CryptoHarness {
    struct Attempt {
        bytes32 publicKey;
        bytes message;
        bytes signature;
        bytes hints;
    }

    function verifyAll(
        IEd25519Verifier verifier,
        Attempt[] calldata attempts
    ) external view returns (bool[] memory verdicts) {
        verdicts = new bool[](attempts.length);
        for (uint256 i = 0; i < attempts.length; ++i) {
            Attempt calldata attempt = attempts[i];
            verdicts[i] = verifier.verify(attempt.publicKey, attempt.message, attempt.signature, attempt.hints);
        }
    }

    function hashAll(bytes[] calldata messages) external pure returns (bytes[] memory digests) {
        digests = new bytes[](messages.length);
        for (uint256 i = 0; i < messages.length; ++i) {
            (bytes32 first, bytes32 second) = Sha512.hash(messages[i]);
            digests[i] = bytes.concat(first, second);
        }
    }

    function combine(
        uint128 u,
        Edwards25519.Point calldata q,
        uint128 v,
        Edwards25519.Point calldata r,
        uint256 w
    ) external pure returns (uint256 x, uint256 y) {
        return Edwards25519.combine(u, q, v, r, w);
    }

    function isOnCurve(Edwards25519.Point calldata point) external pure returns (bool) {
        return Edwards25519.isOnCurve(point);
    }

    function hasSmallOrder(uint256 x, uint256 y) external pure returns (bool) {
        return Edwards25519.hasSmallOrder(x, y);
    }

    function baseTable() external pure returns (bytes memory) {
        return Edwards25519Base.TABLE;
    }
}
