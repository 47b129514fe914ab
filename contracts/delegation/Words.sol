// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A run of 32-byte words inside a byte string: where it starts and ends in memory, 128 bits each.
type WordList is uint256;

/// @title Reads words out of a byte string without copying it
/// @dev Solidity has no slices of memory. Decoding a policy into a struct and arrays costs about 4,000 gas a payment.
/// Nothing here checks bounds: bytes past the end are arbitrary, so the caller checks the length of what it keeps.
library Words {
    function word(bytes memory data, uint256 offset) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := mload(add(add(data, 0x20), offset))
        }
    }

    function selector(bytes memory data) internal pure returns (bytes4) {
        return bytes4(bytes32(word(data, 0)));
    }

    /// @dev The words from byte `start` up to byte `end`.
    function list(bytes memory data, uint256 start, uint256 end) internal pure returns (WordList words) {
        assembly ("memory-safe") {
            let content := add(data, 0x20)
            words := or(shl(128, add(content, start)), add(content, end))
        }
    }

    function contains(WordList words, bytes32 wanted) internal pure returns (bool found) {
        assembly ("memory-safe") {
            let end := shr(128, shl(128, words))
            for {
                let cursor := shr(128, words)
            } lt(cursor, end) {
                cursor := add(cursor, 0x20)
            } {
                if eq(mload(cursor), wanted) {
                    found := true
                    break
                }
            }
        }
    }

    function containsAddress(WordList words, address wanted) internal pure returns (bool) {
        return contains(words, bytes32(uint256(uint160(wanted))));
    }
}
