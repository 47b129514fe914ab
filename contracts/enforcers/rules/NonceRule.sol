// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Words} from "../../delegation/Words.sol";

/// @title Numbers a delegation's executions
/// @notice Terms: `(uint256 startNonce)`. Args: nothing, or `(uint256 nonce)`, which must be the next one. Args are
/// not signed, so this guards a redeemer against its own repeated or reordered transactions; it limits nobody.
library NonceRule {
    using Words for bytes;

    /// @notice The terms are not one word.
    error InvalidNonceTerms();
    /// @notice The args are neither empty nor one word.
    error InvalidNonceArgs();
    /// @notice The redemption names another nonce than the next.
    error WrongNonce(bytes32 delegationHash, uint256 named, uint256 next);

    function decode(bytes memory terms) internal pure returns (uint256 startNonce) {
        if (terms.length != 32) revert InvalidNonceTerms();
        return terms.word(0);
    }

    function next(uint256 startNonce, uint256 executions) internal pure returns (uint256) {
        // Wraps on purpose, so that no start value can jam a delegation.
        unchecked {
            return startNonce + executions;
        }
    }

    function check(bytes32 delegationHash, uint256 nextNonce, bytes memory args) internal pure {
        // MetaMask's kit writes "no args" as one zero byte.
        if (args.length == 0 || (args.length == 1 && args[0] == 0)) return;
        if (args.length != 32) revert InvalidNonceArgs();
        if (args.word(0) != nextNonce) revert WrongNonce(delegationHash, args.word(0), nextNonce);
    }
}
