// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title EIP-3009 as USDC has it since version 2.2, where a signature may also be a contract's
interface IFiatToken {
    /// @notice Moves `value` from `from` to `to` on the strength of `from`'s signature.
    function transferWithAuthorization(
        address from,
        address to,
        uint256 value,
        uint256 validAfter,
        uint256 validBefore,
        bytes32 nonce,
        bytes calldata signature
    ) external;

    /// @notice The form that every EIP-3009 token has.
    function transferWithAuthorization(
        address from,
        address to,
        uint256 value,
        uint256 validAfter,
        uint256 validBefore,
        bytes32 nonce,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) external;

    /// @notice Whether `nonce` was used or cancelled.
    function authorizationState(address authorizer, bytes32 nonce) external view returns (bool);
}
