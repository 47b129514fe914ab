// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title SessionNonces
/// @notice Where a cold wallet publishes the lowest nonce that its session delegations may carry, so that a verifier
/// which never saw a revocation still learns of it.
/// @dev No administrator, no pause and no upgrade. A wallet writes only its own entries, and they only rise.
contract SessionNonces {
    mapping(address owner => mapping(string agent => uint256 nonce)) private _minimums;

    /// @notice Every delegation from `owner` to `agent` with a nonce below `nonce` is revoked.
    event MinimumNonceRaised(address indexed owner, string agent, uint256 nonce);

    /// @notice The minimum is `current` already, and `requested` is not above it.
    error NonceNotRaised(uint256 current, uint256 requested);

    /// @notice Revokes, for good, the caller's delegations to `agent` whose nonce is below `nonce`.
    /// @param agent The name in the delegations, byte for byte. Empty for the Polygon profile, which signs no name.
    /// @param nonce The new minimum. A delegation with exactly this nonce stays valid.
    function raiseMinimumNonce(string calldata agent, uint256 nonce) external {
        uint256 current = _minimums[msg.sender][agent];
        if (nonce <= current) revert NonceNotRaised(current, nonce);
        _minimums[msg.sender][agent] = nonce;
        emit MinimumNonceRaised(msg.sender, agent, nonce);
    }

    /// @notice The lowest nonce that `owner` still honours for `agent`; zero until one is published.
    function minimumNonce(address owner, string calldata agent) external view returns (uint256) {
        return _minimums[owner][agent];
    }
}
