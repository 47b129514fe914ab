// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Keeps each set-up delegation's record as the code of a contract of its own
/// @notice A record never changes and is read at every payment. As code it costs one cold access however long it is,
/// where storage would cost one for every 32 bytes.
/// @dev A record's id is the nonce at which the manager created it, which takes 40 bits where its address takes 160.
/// That leaves room for a delegation's counters in the same storage slot.
abstract contract PolicyStore {
    uint256 private constant MAX_RECORD_SIZE = 24_576;

    /// @dev Follows this contract's own nonce, which starts at 1 (EIP-161): it creates nothing but records.
    uint40 private _nextRecordId = 1;

    /// @notice The caveats are too large to store. The delegation can still be redeemed as a signed context.
    error PolicyTooLarge(uint256 size, uint256 limit);
    /// @notice The record was not created, as happens when gas runs out.
    error PolicyNotStored();

    function _storeRecord(bytes memory record) internal returns (uint40 recordId) {
        if (record.length > MAX_RECORD_SIZE) revert PolicyTooLarge(record.length, MAX_RECORD_SIZE);
        // PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN: returns all that follows these ten bytes.
        bytes memory initCode = abi.encodePacked(hex"61", uint16(record.length), hex"80600a5f395ff3", record);
        recordId = _nextRecordId++;
        address created;
        // Solidity's `new` takes only code that is known at compile time.
        assembly ("memory-safe") {
            created := create(0, add(initCode, 0x20), mload(initCode))
        }
        if (created != _recordAddress(recordId)) revert PolicyNotStored();
    }

    function _loadRecord(uint256 recordId) internal view returns (bytes memory record) {
        address location = _recordAddress(recordId);
        // `location.code`, without 150 gas of clearing and overflow checks that a record of bounded size does not need.
        assembly ("memory-safe") {
            let size := extcodesize(location)
            record := mload(0x40)
            mstore(record, size)
            extcodecopy(location, add(record, 0x20), 0, size)
            mstore(0x40, add(record, and(add(size, 0x3f), not(0x1f))))
        }
    }

    /// @dev CREATE's address: the hash of the RLP list `[this, nonce]`. In assembly because it is on every payment's
    /// path, and a general RLP encoder costs over 1,000 gas.
    function _recordAddress(uint256 nonce) private view returns (address location) {
        assembly ("memory-safe") {
            // A nonce below 0x80 is its own encoding. A larger one is `size` bytes behind the prefix 0x80 + size.
            let size := 0
            if gt(nonce, 0x7f) {
                for {} shr(shl(3, size), nonce) {} {
                    size := add(size, 1)
                }
                nonce := or(shl(shl(3, size), add(0x80, size)), nonce)
            }
            mstore(0x00, or(shl(160, add(0xd694, shl(8, size))), address()))
            mstore(0x20, shl(sub(248, shl(3, size)), nonce))
            location := shr(96, shl(96, keccak256(10, add(23, size))))
        }
    }
}
