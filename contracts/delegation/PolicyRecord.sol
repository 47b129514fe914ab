// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Caveat, Policy, ROOT_AUTHORITY} from "../interfaces/Types.sol";
import {Words} from "./Words.sol";

/// @title A `Policy` as packed bytes, which are stored as they are and read in place
/// @dev The layout, with sizes in bytes. Its first byte is STOP, so that a record kept as code does nothing if called.
///
///       0  zero (1)      delegator (20)   notBefore (8)    counts of targets, methods, recipients (1 each)
///      32  zero (3)      delegate (20)    notAfter (8)     hasParent (1)
///      64  zero (3)      token (20)       startNonce (8)   hasNonce (1)
///      96  dailyCap (16) perTxCap (16)
///     128  authority (32) if it has a parent; then targets, methods and recipients (32 each); then, in a stored
///          record with hooked caveats, `abi.encode(hooked)`
///
/// Offsets add at most 765 words to the header, so their `unchecked` sums cannot overflow.
library PolicyRecord {
    using Words for bytes;

    /// @dev What the layout has room for. `PolicyCompiler` puts nothing larger into a policy's own fields.
    uint256 internal constant MAX_CAP = type(uint128).max;
    uint256 internal constant MAX_START_NONCE = type(uint64).max;
    uint256 internal constant MAX_LIST_LENGTH = type(uint8).max;

    uint256 private constant HEADER_SIZE = 128;

    /// @dev Leaves out `policy.hooked`.
    function encode(Policy memory policy) internal pure returns (bytes memory) {
        bool hasParent = policy.authority != ROOT_AUTHORITY;
        uint256 counts = (policy.targets.length << 16) | (policy.methods.length << 8) | policy.recipients.length;
        bytes memory header = abi.encode(
            (uint256(uint160(policy.delegator)) << 88) | (policy.notBefore << 24) | counts,
            (uint256(uint160(policy.delegate)) << 72) | (policy.notAfter << 8) | (hasParent ? 1 : 0),
            (uint256(uint160(policy.token)) << 72) | (policy.startNonce << 8) | (policy.hasNonce ? 1 : 0),
            (policy.dailyCap << 128) | policy.perTxCap
        );
        if (hasParent) header = bytes.concat(header, policy.authority);
        return abi.encodePacked(header, policy.targets, policy.methods, policy.recipients);
    }

    function decode(bytes memory record) internal pure returns (Policy memory policy) {
        (policy.delegator, policy.delegate, policy.authority) = (
            delegator(record),
            delegate(record),
            authority(record)
        );
        (policy.token, policy.dailyCap, policy.perTxCap) = (token(record), dailyCap(record), perTxCap(record));
        (policy.notBefore, policy.notAfter) = (notBefore(record), notAfter(record));
        (policy.hasNonce, policy.startNonce) = (hasNonce(record), startNonce(record));
        (uint256 targetsAt, uint256 methodsAt, uint256 recipientsAt, uint256 end) = offsets(record);
        policy.targets = abi.decode(_asArray(record, targetsAt, methodsAt), (address[]));
        policy.methods = abi.decode(_asArray(record, methodsAt, recipientsAt), (bytes4[]));
        policy.recipients = abi.decode(_asArray(record, recipientsAt, end), (address[]));
        policy.hooked = hooked(record);
    }

    function delegator(bytes memory record) internal pure returns (address) {
        return address(uint160(record.word(0) >> 88));
    }

    function delegate(bytes memory record) internal pure returns (address) {
        return address(uint160(record.word(32) >> 72));
    }

    function authority(bytes memory record) internal pure returns (bytes32) {
        return record.word(32) & 1 == 0 ? ROOT_AUTHORITY : bytes32(record.word(HEADER_SIZE));
    }

    function token(bytes memory record) internal pure returns (address) {
        return address(uint160(record.word(64) >> 72));
    }

    function dailyCap(bytes memory record) internal pure returns (uint256) {
        return record.word(96) >> 128;
    }

    function perTxCap(bytes memory record) internal pure returns (uint256) {
        return uint128(record.word(96));
    }

    function notBefore(bytes memory record) internal pure returns (uint256) {
        return uint64(record.word(0) >> 24);
    }

    function notAfter(bytes memory record) internal pure returns (uint256) {
        return uint64(record.word(32) >> 8);
    }

    function hasNonce(bytes memory record) internal pure returns (bool) {
        return record.word(64) & 1 != 0;
    }

    function startNonce(bytes memory record) internal pure returns (uint256) {
        return uint64(record.word(64) >> 8);
    }

    /// @dev Each list ends where the next begins.
    function offsets(
        bytes memory record
    ) internal pure returns (uint256 targetsAt, uint256 methodsAt, uint256 recipientsAt, uint256 end) {
        uint256 counts = record.word(0);
        unchecked {
            targetsAt = HEADER_SIZE + (record.word(32) & 1) * 32;
            methodsAt = targetsAt + ((counts >> 16) & 0xff) * 32;
            recipientsAt = methodsAt + ((counts >> 8) & 0xff) * 32;
            end = recipientsAt + (counts & 0xff) * 32;
        }
    }

    function hooked(bytes memory record) internal pure returns (Caveat[] memory caveats) {
        (, , , uint256 end) = offsets(record);
        if (end < record.length) caveats = abi.decode(Bytes.slice(record, end), (Caveat[]));
    }

    /// @dev The ABI encoding of the words between two offsets.
    function _asArray(bytes memory record, uint256 start, uint256 end) private pure returns (bytes memory) {
        return bytes.concat(abi.encode(32, (end - start) / 32), Bytes.slice(record, start, end));
    }
}
