// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IEd25519Verifier} from "../interfaces/IEd25519Verifier.sol";
import {Ed25519} from "./Ed25519.sol";

/// @notice The Ed25519 library as a contract, with no state and no owner.
/// @dev It stands alone so that it can have its own compiler settings, and so that callers stay small.
contract Ed25519Verifier is IEd25519Verifier {
    /// @inheritdoc IEd25519Verifier
    function verify(
        bytes32 publicKey,
        bytes calldata message,
        bytes calldata signature,
        bytes calldata hints
    ) external pure returns (bool) {
        return Ed25519.verify(publicKey, message, signature, hints);
    }
}
