// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Caveat, Delegation, Ticket} from "../interfaces/Types.sol";

/// @title The EIP-712 struct hashes of all that the manager verifies
library TypedHashes {
    bytes32 private constant CAVEAT_TYPEHASH = keccak256("Caveat(address enforcer,bytes terms)");
    bytes32 private constant DELEGATION_TYPEHASH = keccak256(
        "Delegation(address delegate,address delegator,bytes32 authority,Caveat[] caveats,uint256 salt)"
        "Caveat(address enforcer,bytes terms)"
    );
    bytes32 private constant TICKET_TYPEHASH = keccak256(
        "Ticket(bytes32 delegationHash,address token,address payee,uint256 amount,uint256 deadline,"
        "bytes32 resource,address redeemer,uint256 nonce)"
    );
    bytes32 private constant REVOCATION_TYPEHASH = keccak256("Revocation(bytes32[] delegationHashes)");

    function hashDelegation(Delegation memory delegation) internal pure returns (bytes32) {
        bytes32[] memory caveatHashes = new bytes32[](delegation.caveats.length);
        for (uint256 i; i < caveatHashes.length; ++i) {
            Caveat memory caveat = delegation.caveats[i];
            caveatHashes[i] = keccak256(abi.encode(CAVEAT_TYPEHASH, caveat.enforcer, keccak256(caveat.terms)));
        }
        return
            keccak256(
                abi.encode(
                    DELEGATION_TYPEHASH,
                    delegation.delegate,
                    delegation.delegator,
                    delegation.authority,
                    _hashArray(caveatHashes),
                    delegation.salt
                )
            );
    }

    /// @dev The ticket's first seven fields are the signed ones, in order. Copying them at once saves 300 gas.
    function hashTicket(bytes32 delegationHash, Ticket memory ticket) internal pure returns (bytes32 structHash) {
        bytes32 typehash = TICKET_TYPEHASH;
        assembly ("memory-safe") {
            let encoded := mload(0x40)
            mstore(encoded, typehash)
            mstore(add(encoded, 0x20), delegationHash)
            mcopy(add(encoded, 0x40), ticket, 0xe0)
            structHash := keccak256(encoded, 0x120)
        }
    }

    function hashRevocation(bytes32[] memory delegationHashes) internal pure returns (bytes32) {
        return keccak256(abi.encode(REVOCATION_TYPEHASH, _hashArray(delegationHashes)));
    }

    function _hashArray(bytes32[] memory hashes) private pure returns (bytes32) {
        return keccak256(abi.encodePacked(hashes));
    }
}
