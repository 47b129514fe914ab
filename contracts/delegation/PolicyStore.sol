// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Create3} from "@openzeppelin/contracts/utils/Create3.sol";
import {Caveat, Policy} from "../interfaces/Types.sol";
import {Words} from "./Words.sol";

/// @title Keeps each set-up delegation's policy as the code of a contract of its own
/// @notice A policy never changes and is read at every payment. As code it costs one cold access however long it is,
/// where storage would cost one for every 32 bytes. Its address follows from the delegation's hash, and only the
/// manager can create a contract there.
/// @dev The layout, with sizes in bytes. The leading STOP keeps the record from ever running.
///
///       0 STOP (1)          61 dailyCap (16)    109 hasNonce (1)      150 targets' count (1)
///       1 delegator (20)    77 perTxCap (16)    110 startNonce (8)    151 methods' count (1)
///      21 delegate (20)     93 notBefore (8)    118 authority (32)    152 recipients' count (1)
///      41 token (20)       101 notAfter (8)
///     153 targets (20 each), methods (4 each), recipients (20 each), then `abi.encode(hooked)` if there are any
library PolicyStore {
    using Words for bytes;

    /// @dev What the layout has room for. `PolicyCompiler` puts nothing larger into a policy's own fields.
    uint256 internal constant MAX_CAP = type(uint128).max;
    uint256 internal constant MAX_START_NONCE = type(uint64).max;
    uint256 internal constant MAX_LIST_LENGTH = type(uint8).max;

    uint256 private constant LISTS_OFFSET = 153;
    uint256 private constant MAX_RECORD_SIZE = 24_576;

    /// @notice The caveats are too large to store. The delegation can still be redeemed as a signed context.
    error PolicyTooLarge(uint256 size, uint256 limit);

    function exists(bytes32 delegationHash) internal view returns (bool) {
        return Create3.computeAddress(delegationHash).code.length != 0;
    }

    function write(bytes32 delegationHash, Policy memory policy) internal {
        bytes memory record = _encode(policy);
        if (record.length > MAX_RECORD_SIZE) revert PolicyTooLarge(record.length, MAX_RECORD_SIZE);
        // PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN: returns all that follows these ten bytes.
        Create3.deploy(
            0,
            delegationHash,
            abi.encodePacked(hex"61", uint16(record.length), hex"80600a5f395ff3", record)
        );
    }

    /// @dev Fills `policy` in place, which spares the allocation of a second one.
    function read(bytes32 delegationHash, Policy memory policy) internal view returns (bool found) {
        bytes memory record = Create3.computeAddress(delegationHash).code;
        if (record.length == 0) return false;

        policy.delegator = _addressAt(record, 1);
        policy.delegate = _addressAt(record, 21);
        policy.token = _addressAt(record, 41);
        policy.dailyCap = record.word(61) >> 128;
        policy.perTxCap = record.word(77) >> 128;
        policy.notBefore = record.word(93) >> 192;
        policy.notAfter = record.word(101) >> 192;
        policy.hasNonce = record.word(109) >> 248 != 0;
        policy.startNonce = record.word(110) >> 192;
        policy.authority = bytes32(record.word(118));

        uint256 offset = LISTS_OFFSET;
        (policy.targets, offset) = _addressesAt(record, offset, record.word(150) >> 248);
        (policy.methods, offset) = _selectorsAt(record, offset, record.word(151) >> 248);
        (policy.recipients, offset) = _addressesAt(record, offset, record.word(152) >> 248);
        if (offset < record.length) policy.hooked = abi.decode(Bytes.slice(record, offset), (Caveat[]));
        return true;
    }

    function _encode(Policy memory policy) private pure returns (bytes memory record) {
        record = abi.encodePacked(
            bytes1(0),
            policy.delegator,
            policy.delegate,
            policy.token,
            uint128(policy.dailyCap),
            uint128(policy.perTxCap),
            uint64(policy.notBefore),
            uint64(policy.notAfter)
        );
        record = abi.encodePacked(
            record,
            policy.hasNonce,
            uint64(policy.startNonce),
            policy.authority,
            uint8(policy.targets.length),
            uint8(policy.methods.length),
            uint8(policy.recipients.length)
        );
        record = _appendAddresses(record, policy.targets);
        for (uint256 i; i < policy.methods.length; ++i) {
            record = bytes.concat(record, policy.methods[i]);
        }
        record = _appendAddresses(record, policy.recipients);
        if (policy.hooked.length != 0) record = bytes.concat(record, abi.encode(policy.hooked));
    }

    function _appendAddresses(bytes memory record, address[] memory list) private pure returns (bytes memory) {
        for (uint256 i; i < list.length; ++i) {
            record = abi.encodePacked(record, list[i]);
        }
        return record;
    }

    function _addressAt(bytes memory record, uint256 offset) private pure returns (address) {
        return address(uint160(record.word(offset) >> 96));
    }

    function _addressesAt(
        bytes memory record,
        uint256 offset,
        uint256 count
    ) private pure returns (address[] memory list, uint256 end) {
        if (count != 0) list = new address[](count);
        end = offset;
        for (uint256 i; i < count; ++i) {
            list[i] = _addressAt(record, end);
            end += 20;
        }
    }

    function _selectorsAt(
        bytes memory record,
        uint256 offset,
        uint256 count
    ) private pure returns (bytes4[] memory list, uint256 end) {
        if (count != 0) list = new bytes4[](count);
        end = offset;
        for (uint256 i; i < count; ++i) {
            list[i] = bytes4(bytes32(record.word(end)));
            end += 4;
        }
    }
}
