// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev The `authority` of a delegation that an account grants in its own right.
bytes32 constant ROOT_AUTHORITY = bytes32(type(uint256).max);

/// @dev The `delegate` of a delegation that anyone may use.
address constant ANY_DELEGATE = address(0xa11);

/// @notice One condition on a delegation.
/// @param enforcer The contract that checks it.
/// @param terms What the delegator signed.
/// @param args What the redeemer adds. Not signed.
struct Caveat {
    address enforcer;
    bytes terms;
    bytes args;
}

/// @notice A permission to act from an account, in the wire format of MetaMask's Delegation Framework.
/// @param authority The hash of the parent delegation, or `ROOT_AUTHORITY`.
/// @param signature The delegator's EIP-712 signature. Not part of the hash.
struct Delegation {
    address delegate;
    address delegator;
    bytes32 authority;
    Caveat[] caveats;
    uint256 salt;
    bytes signature;
}

/// @notice A delegation as the manager evaluates it. A zero cap, a zero `notAfter` and an empty list are all invalid
/// terms, so here they mean that the delegation has no such caveat.
/// @param hooked The caveats that are not evaluated in line; their enforcers are called.
struct Policy {
    address delegator;
    address delegate;
    bytes32 authority;
    address token;
    uint256 dailyCap;
    uint256 perTxCap;
    uint256 notBefore;
    uint256 notAfter;
    bool hasNonce;
    uint256 startNonce;
    address[] targets;
    bytes4[] methods;
    address[] recipients;
    Caveat[] hooked;
}

/// @notice A delegate's signed order to make one payment. It is signed together with the delegation's hash.
/// @param amount In the token's smallest unit.
/// @param deadline The last second in which it can settle, inclusive.
/// @param resource A hash of what is bought. It is only recorded.
/// @param redeemer The only address that may submit it, or zero for anyone. Through X402Facilitator that is its
/// caller, never the contract itself. Naming EscrowVault makes the ticket an escrow.
/// @param nonce Any number that this delegation has not used. Numbers that differ only in their low 8 bits share a
/// storage word, which makes them cheaper.
/// @param signature 64 bytes (ERC-2098), 65 bytes, or whatever an ERC-1271 delegate accepts.
struct Ticket {
    address token;
    address payee;
    uint256 amount;
    uint256 deadline;
    bytes32 resource;
    address redeemer;
    uint256 nonce;
    bytes signature;
}
