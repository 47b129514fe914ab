// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ISageRegistry} from "../interfaces/ISageRegistry.sol";

/// @notice Checks a DID's syntax and finds the id that it stands for and the address that it is reserved for.
library AgentDids {
    bytes18 private constant RESERVED_PREFIX = "did:sage:ethereum:";
    /// @dev Setting bit 5 lowers a letter and leaves digits and colons as they are.
    bytes18 private constant PREFIX_TO_LOWER = 0x202020202020202020202020202020202020;
    uint256 private constant ADDRESS_START = 20;
    uint256 private constant ADDRESS_END = 60;

    // Sets of characters: bit n stands for the byte n.
    uint256 private constant DIGITS = ((1 << 10) - 1) << 0x30;
    uint256 private constant LOWER = ((1 << 26) - 1) << 0x61;
    uint256 private constant UPPER = ((1 << 26) - 1) << 0x41;
    uint256 private constant HEX = DIGITS | (0x3f << 0x41) | (0x3f << 0x61);
    /// @dev Letters, digits and `-.:_`. W3C DID 1.0, section 3.1, allows these and `%XX` escapes.
    uint256 private constant ID_CHARACTERS =
        DIGITS | LOWER | UPPER | (1 << 0x2d) | (1 << 0x2e) | (1 << 0x3a) | (1 << 0x5f);

    /// @notice Reverts unless `did` is well formed.
    /// @dev A near miss of the reserved form (no `0x`, capitals in the prefix, `:01`, any other tail) is refused, or
    /// a stranger could register a look-alike of someone's DID.
    /// @return agentId The same for every letter case of a reserved DID's address.
    /// @return reserved Whether only `holder` may register it.
    function parse(bytes calldata did) internal pure returns (bytes32 agentId, bool reserved, address holder) {
        if (!_namesAnAddress(did)) {
            if (!_isWellFormed(did)) revert ISageRegistry.InvalidDID();
            return (keccak256(did), false, address(0));
        }
        if (bytes20(did) != "did:sage:ethereum:0x" || !_isAgentNumber(did[ADDRESS_END:])) {
            revert ISageRegistry.InvalidDID();
        }
        // The 40 digits are lowered as 32 and 8.
        bytes32 toLower = bytes32(type(uint256).max / 0xff * 0x20);
        bytes32 head = bytes32(did[ADDRESS_START:]) | toLower;
        bytes8 tail = bytes8(did[ADDRESS_START + 32:]) | bytes8(toLower);
        agentId = keccak256(abi.encodePacked(bytes20(did), head, tail, did[ADDRESS_END:]));
        return (agentId, true, _parseAddress(did[ADDRESS_START:ADDRESS_END]));
    }

    /// @dev The reserved prefix in any letter case, then 40 hex digits with or without `0x`.
    function _namesAnAddress(bytes calldata did) private pure returns (bool) {
        if (bytes18(did) | PREFIX_TO_LOWER != RESERVED_PREFIX || did.length < 58) return false;
        uint256 start = did[18] == "0" && did[19] | 0x20 == "x" ? ADDRESS_START : 18;
        return _span(did[start:], HEX) >= 40;
    }

    function _isWellFormed(bytes calldata did) private pure returns (bool) {
        if (bytes4(did) != "did:") return false;
        uint256 methodEnd = 4 + _span(did[4:], DIGITS | LOWER);
        if (methodEnd == 4 || methodEnd == did.length || did[methodEnd] != ":") return false;
        uint256 end = _span(did, ID_CHARACTERS);
        // In this method an escape could spell a reserved DID, for any reader that decodes it.
        bool mayEscape = bytes9(did) != "did:sage:";
        while (mayEscape && _startsWithEscape(did[end:])) {
            end += 1 + _span(did[end + 1:], ID_CHARACTERS);
        }
        return end == did.length && did[end - 1] != ":";
    }

    function _startsWithEscape(bytes calldata text) private pure returns (bool) {
        return text.length >= 3 && text[0] == "%" && _span(text[1:3], HEX) == 2;
    }

    /// @dev Nothing, or a colon and a decimal number without leading zeros.
    function _isAgentNumber(bytes calldata tail) private pure returns (bool) {
        if (tail.length == 0) return true;
        if (tail.length == 1 || tail[0] != ":" || (tail.length > 2 && tail[1] == "0")) return false;
        return _span(tail[1:], DIGITS) == tail.length - 1;
    }

    /// @dev How many bytes at the start of `text` are in `set`.
    function _span(bytes calldata text, uint256 set) private pure returns (uint256 count) {
        // Assembly spares a second bounds check for each byte.
        assembly ("memory-safe") {
            for {} and(lt(count, text.length), shr(byte(0, calldataload(add(text.offset, count))), set)) {} {
                count := add(count, 1)
            }
        }
    }

    /// @dev `digits` are known to be 40 hex digits. A letter has bit 6 set, and its low four bits are its value less 9.
    function _parseAddress(bytes calldata digits) private pure returns (address parsed) {
        // Assembly, because Strings.parseAddress would validate again at several times the cost.
        assembly ("memory-safe") {
            for { let i := 0 } lt(i, 40) { i := add(i, 1) } {
                let digit := byte(0, calldataload(add(digits.offset, i)))
                parsed := or(shl(4, parsed), add(and(digit, 0x0f), mul(9, shr(6, digit))))
            }
        }
    }
}
