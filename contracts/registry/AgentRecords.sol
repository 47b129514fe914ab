// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Errors} from "@openzeppelin/contracts/utils/Errors.sol";
import {Agent, AgentKey, KeyType, Verification} from "../interfaces/ISageRegistry.sol";

/// @notice Keeps an agent's text and keys as the code of a contract, at 200 gas a byte where storage costs 690.
/// A record never changes: an update writes a new one.
/// @dev The layout, with widths in bytes:
///   STOP 1, owner 20, registeredAt 5, five texts (length 2, bytes), key count 1, and for each key
///   keyType 1, verification 1, registeredAt 5, keyData (length 1, bytes), signature (length 1, bytes).
/// The leading STOP keeps a call to the record from running what an owner wrote. The registry's limits keep each
/// length within its width, and the whole far below the limit on code.
library AgentRecords {
    struct Reader {
        bytes data;
        uint256 offset;
    }

    function write(Agent memory agent) internal returns (address record) {
        bytes memory data = abi.encodePacked(hex"00", agent.owner, agent.registeredAt);
        string[5] memory texts = [agent.did, agent.name, agent.description, agent.endpoint, agent.capabilities];
        for (uint256 i = 0; i < texts.length; ++i) {
            data = abi.encodePacked(data, uint16(bytes(texts[i]).length), texts[i]);
        }
        data = abi.encodePacked(data, uint8(agent.keys.length));
        for (uint256 i = 0; i < agent.keys.length; ++i) {
            AgentKey memory key = agent.keys[i];
            data = abi.encodePacked(
                data,
                key.keyType,
                key.verification,
                key.registeredAt,
                uint8(key.keyData.length),
                key.keyData,
                uint8(key.signature.length),
                key.signature
            );
        }
        return _deploy(data);
    }

    /// @notice Leaves unset what is not in the record: `updatedAt`, `active`, `deactivated` and each key's `revoked`.
    function read(address record) internal view returns (Agent memory agent) {
        Reader memory reader = Reader(record.code, 1);
        agent.owner = address(uint160(_number(reader, 20)));
        agent.registeredAt = uint40(_number(reader, 5));
        agent.did = string(_bytes(reader, 2));
        agent.name = string(_bytes(reader, 2));
        agent.description = string(_bytes(reader, 2));
        agent.endpoint = string(_bytes(reader, 2));
        agent.capabilities = string(_bytes(reader, 2));
        agent.keys = new AgentKey[](_number(reader, 1));
        for (uint256 i = 0; i < agent.keys.length; ++i) {
            AgentKey memory key = agent.keys[i];
            key.keyType = KeyType(_number(reader, 1));
            key.verification = Verification(_number(reader, 1));
            key.registeredAt = uint40(_number(reader, 5));
            key.keyData = _bytes(reader, 1);
            key.signature = _bytes(reader, 1);
        }
    }

    function _deploy(bytes memory code) private returns (address record) {
        // PUSH2 length, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN: returns all that follows these ten bytes.
        bytes memory creation = abi.encodePacked(hex"61", uint16(code.length), hex"80600a5f395ff3", code);
        // Solidity cannot create a contract from raw bytes.
        assembly ("memory-safe") {
            record := create(0, add(creation, 0x20), mload(creation))
        }
        if (record == address(0)) revert Errors.FailedDeployment();
    }

    function _take(Reader memory reader, uint256 length) private pure returns (bytes memory taken) {
        taken = Bytes.slice(reader.data, reader.offset, reader.offset + length);
        reader.offset += length;
    }

    function _number(Reader memory reader, uint256 width) private pure returns (uint256) {
        return uint256(bytes32(_take(reader, width))) >> (256 - 8 * width);
    }

    function _bytes(Reader memory reader, uint256 lengthWidth) private pure returns (bytes memory) {
        return _take(reader, _number(reader, lengthWidth));
    }
}
