// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {IEd25519Verifier} from "../interfaces/IEd25519Verifier.sol";
import {
    Agent,
    AgentKey,
    ISageRegistry,
    KeyRegistration,
    KeyType,
    SingleKeyAgent,
    Verification
} from "../interfaces/ISageRegistry.sol";
import {AgentDids} from "./AgentDids.sol";
import {AgentList, AgentLists} from "./AgentLists.sol";
import {AgentRecords} from "./AgentRecords.sol";
import {KeyLedger} from "./KeyLedger.sol";
import {KeyProofs} from "./KeyProofs.sol";

/// @title SageRegistry
/// @notice Agents, their owners and their keys. ISageRegistry documents the functions.
/// @dev The administrator can pause registration and approve Ed25519 keys, and can do nothing to an existing agent.
/// The only outside call is a static one to the verifier, so nothing can re-enter.
contract SageRegistry is KeyLedger, Pausable {
    using AgentLists for AgentList;

    /// @dev One storage slot. The rest of the agent is in the code of `record`.
    struct Entry {
        address record;
        uint40 updatedAt;
        bool deactivated;
    }

    uint256 private constant MAX_KEYS = 10;
    uint256 private constant MAX_DID_BYTES = 128;
    uint256 private constant MAX_NAME_BYTES = 128;
    uint256 private constant MAX_DESCRIPTION_BYTES = 1024;
    uint256 private constant MAX_ENDPOINT_BYTES = 512;
    uint256 private constant MAX_CAPABILITIES_BYTES = 2048;

    mapping(bytes32 agentId => Entry) private _entries;
    mapping(address agentOwner => AgentList) private _agentsByOwner;
    /// @dev Every agent that ever had the listing (see `_listingOf`). Dropping a key leaves the list alone, so that
    /// its cost does not depend on how many strangers list that key.
    mapping(bytes32 listing => AgentList) private _agentsByListing;
    /// @dev The entries of those lists that no longer hold. An agent that takes a key back gets its old place again.
    mapping(bytes32 agentId => mapping(bytes32 listing => bool)) private _dropped;

    constructor(IEd25519Verifier verifier, address administrator) KeyLedger(verifier, administrator) {}

    /// @inheritdoc ISageRegistry
    function registerAgentWithKeys(
        string calldata did,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        string calldata capabilities,
        KeyRegistration[] calldata keys
    ) external returns (bytes32 agentId) {
        Agent memory agent;
        _describe(agent, name, description, endpoint, capabilities);
        agentId = _claim(agent, did);
        _requireKeyCount(keys.length);
        agent.keys = new AgentKey[](keys.length);
        for (uint256 i = 0; i < keys.length; ++i) {
            agent.keys[i] = _admit(keys[i].keyType, keys[i].keyData, keys[i].signature);
        }
        _register(agentId, agent);
    }

    /// @inheritdoc ISageRegistry
    function registerAgent(
        string calldata did,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        bytes calldata publicKey,
        string calldata capabilities,
        bytes calldata signature
    ) external returns (bytes32 agentId) {
        Agent memory agent;
        _describe(agent, name, description, endpoint, capabilities);
        agentId = _claim(agent, did);
        agent.keys = new AgentKey[](1);
        agent.keys[0] = _admit(publicKey.length == 32 ? KeyType.Ed25519 : KeyType.ECDSA, publicKey, signature);
        _register(agentId, agent);
    }

    /// @inheritdoc ISageRegistry
    function updateAgent(
        bytes32 agentId,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        string calldata capabilities
    ) external {
        Agent memory agent = _readOwn(agentId);
        _describe(agent, name, description, endpoint, capabilities);
        _save(agentId, agent);
        emit AgentUpdated(agentId);
    }

    /// @inheritdoc ISageRegistry
    function addKey(bytes32 agentId, KeyRegistration calldata key) external {
        Agent memory agent = _readOwn(agentId);
        uint256 count = agent.keys.length;
        _resizeKeys(agent, count + 1);
        _putKey(agentId, agent, count, key);
    }

    /// @inheritdoc ISageRegistry
    function rotateKey(bytes32 agentId, bytes32 oldKeyHash, KeyRegistration calldata newKey) external {
        Agent memory agent = _readOwn(agentId);
        _putKey(agentId, agent, _dropKey(agentId, agent, oldKeyHash), newKey);
    }

    /// @inheritdoc ISageRegistry
    function removeKey(bytes32 agentId, bytes32 keyHash) external {
        Agent memory agent = _readOwn(agentId);
        uint256 last = agent.keys.length - 1;
        for (uint256 i = _dropKey(agentId, agent, keyHash); i < last; ++i) agent.keys[i] = agent.keys[i + 1];
        _resizeKeys(agent, last);
        _save(agentId, agent);
    }

    /// @inheritdoc ISageRegistry
    function deactivateAgent(bytes32 agentId) external {
        if (_readOwn(agentId).deactivated) revert AgentAlreadyDeactivated();
        _setDeactivated(agentId, true);
        emit AgentDeactivated(agentId);
    }

    /// @inheritdoc ISageRegistry
    function reactivateAgent(bytes32 agentId) external {
        Agent memory agent = _readOwn(agentId);
        for (uint256 i = 0; i < agent.keys.length; ++i) {
            bytes memory keyData = agent.keys[i].keyData;
            if (_isRevoked(KeyProofs.idOf(keyData), msg.sender)) revert KeyIsRevoked(keccak256(keyData));
        }
        if (!agent.deactivated) revert AgentNotDeactivated();
        _setDeactivated(agentId, false);
        emit AgentReactivated(agentId);
    }

    /// @inheritdoc ISageRegistry
    function revokeKey(bytes32 agentId, bytes32 keyHash) external {
        Agent memory agent = _readOwn(agentId);
        AgentKey memory key = agent.keys[_indexOf(agent, keyHash)];
        bool provedItFirst =
            key.verification == Verification.Proven &&
                _read(_agentsByListing[_listingOf(key)].first).owner == msg.sender;
        _revoke(key.keyData, provedItFirst ? EVERYONE : msg.sender);
    }

    /// @notice Stops new registrations, and nothing else.
    function pause() external onlyOwner {
        _pause();
    }

    function unpause() external onlyOwner {
        _unpause();
    }

    /// @notice Refused during a pause, which nobody could then end.
    function renounceOwnership() public override whenNotPaused {
        super.renounceOwnership();
    }

    /// @inheritdoc ISageRegistry
    function getAgentByDID(string calldata did) external view returns (SingleKeyAgent memory) {
        return getAgent(agentIdOf(did));
    }

    /// @inheritdoc ISageRegistry
    function getAgentsByOwner(address agentOwner) external view returns (bytes32[] memory agentIds) {
        (agentIds, ) = _agentsByOwner[agentOwner].page(0, type(uint256).max);
    }

    /// @inheritdoc ISageRegistry
    function listAgentsByOwner(
        address agentOwner,
        uint256 offset,
        uint256 limit
    ) external view returns (bytes32[] memory agentIds, uint256 total) {
        return _agentsByOwner[agentOwner].page(offset, limit);
    }

    /// @inheritdoc ISageRegistry
    function listAgentsByKey(
        bytes calldata keyData,
        bool proven,
        uint256 offset,
        uint256 limit
    ) external view returns (bytes32[] memory agentIds, uint256 total) {
        bytes32 listing = _listingOf(keyData, proven);
        (agentIds, total) = _agentsByListing[listing].page(offset, limit);
        uint256 kept = 0;
        for (uint256 i = 0; i < agentIds.length; ++i) {
            if (!_dropped[agentIds[i]][listing]) agentIds[kept++] = agentIds[i];
        }
        return (Arrays.splice(agentIds, 0, kept), total);
    }

    /// @inheritdoc ISageRegistry
    function getAgentWithKeys(bytes32 agentId) public view returns (Agent memory agent) {
        agent = _read(agentId);
        agent.active = !agent.deactivated;
        for (uint256 i = 0; i < agent.keys.length; ++i) {
            AgentKey memory key = agent.keys[i];
            key.revoked = _isRevoked(KeyProofs.idOf(key.keyData), agent.owner);
            if (key.revoked) agent.active = false;
        }
    }

    /// @inheritdoc ISageRegistry
    function getAgent(bytes32 agentId) public view returns (SingleKeyAgent memory) {
        Agent memory agent = getAgentWithKeys(agentId);
        return
            SingleKeyAgent({
                did: agent.did,
                name: agent.name,
                description: agent.description,
                endpoint: agent.endpoint,
                publicKey: _mainKey(agent.keys),
                capabilities: agent.capabilities,
                owner: agent.owner,
                registeredAt: agent.registeredAt,
                updatedAt: agent.updatedAt,
                active: agent.active
            });
    }

    /// @inheritdoc ISageRegistry
    function agentIdOf(string calldata did) public pure returns (bytes32 agentId) {
        (agentId, , ) = AgentDids.parse(bytes(did));
    }

    /// @dev Checks that the caller may have `did`, and makes `agent` the caller's.
    function _claim(Agent memory agent, string calldata did) private view whenNotPaused returns (bytes32) {
        agent.did = _bounded("did", did, MAX_DID_BYTES);
        (bytes32 agentId, bool reserved, address holder) = AgentDids.parse(bytes(did));
        if (reserved && holder != msg.sender) revert DIDOfAnotherAddress(msg.sender);
        if (_entries[agentId].record != address(0)) revert DIDAlreadyRegistered(agentId);
        agent.owner = msg.sender;
        agent.registeredAt = uint40(block.timestamp);
        return agentId;
    }

    function _register(bytes32 agentId, Agent memory agent) private {
        bytes32[] memory keyHashes = new bytes32[](agent.keys.length);
        for (uint256 i = 0; i < keyHashes.length; ++i) {
            AgentKey memory key = agent.keys[i];
            _requireUnique(agent.keys, i);
            _agentsByListing[_listingOf(key)].push(agentId);
            keyHashes[i] = keccak256(key.keyData);
            emit KeyRegistered(agentId, keyHashes[i], key.keyType);
        }
        _agentsByOwner[msg.sender].push(agentId);
        _save(agentId, agent);
        emit AgentRegisteredWithKeys(agentId, msg.sender, agent.did, keyHashes);
    }

    function _putKey(bytes32 agentId, Agent memory agent, uint256 index, KeyRegistration calldata newKey) private {
        AgentKey memory key = _admit(newKey.keyType, newKey.keyData, newKey.signature);
        agent.keys[index] = key;
        _requireUnique(agent.keys, index);
        bytes32 listing = _listingOf(key);
        if (_dropped[agentId][listing]) delete _dropped[agentId][listing];
        else _agentsByListing[listing].push(agentId);
        _save(agentId, agent);
        emit KeyRegistered(agentId, keccak256(key.keyData), key.keyType);
    }

    /// @dev Leaves the key at `index` for the caller to overwrite.
    function _dropKey(bytes32 agentId, Agent memory agent, bytes32 keyHash) private returns (uint256 index) {
        index = _indexOf(agent, keyHash);
        _dropped[agentId][_listingOf(agent.keys[index])] = true;
        emit KeyRemoved(agentId, keyHash);
    }

    function _save(bytes32 agentId, Agent memory agent) private {
        _entries[agentId] = Entry(AgentRecords.write(agent), uint40(block.timestamp), agent.deactivated);
    }

    function _setDeactivated(bytes32 agentId, bool deactivated) private {
        Entry storage entry = _entries[agentId];
        entry.deactivated = deactivated;
        entry.updatedAt = uint40(block.timestamp);
    }

    /// @dev Without what depends on revocations, which `getAgentWithKeys` adds.
    function _read(bytes32 agentId) private view returns (Agent memory agent) {
        Entry storage entry = _entries[agentId];
        if (entry.record == address(0)) revert AgentNotFound(agentId);
        agent = AgentRecords.read(entry.record);
        agent.updatedAt = entry.updatedAt;
        agent.deactivated = entry.deactivated;
    }

    function _readOwn(bytes32 agentId) private view returns (Agent memory agent) {
        agent = _read(agentId);
        if (agent.owner != msg.sender) revert NotAgentOwner(msg.sender, agent.owner);
    }

    function _describe(
        Agent memory agent,
        string calldata name,
        string calldata description,
        string calldata endpoint,
        string calldata capabilities
    ) private pure {
        if (bytes(name).length == 0) revert NameRequired();
        agent.name = _bounded("name", name, MAX_NAME_BYTES);
        agent.description = _bounded("description", description, MAX_DESCRIPTION_BYTES);
        agent.endpoint = _bounded("endpoint", endpoint, MAX_ENDPOINT_BYTES);
        agent.capabilities = _bounded("capabilities", capabilities, MAX_CAPABILITIES_BYTES);
    }

    function _bounded(string memory field, string calldata text, uint256 limit) private pure returns (string memory) {
        if (bytes(text).length > limit) revert FieldTooLong(field, bytes(text).length, limit);
        return text;
    }

    function _resizeKeys(Agent memory agent, uint256 count) private pure {
        _requireKeyCount(count);
        AgentKey[] memory keys = new AgentKey[](count);
        for (uint256 i = 0; i < count && i < agent.keys.length; ++i) keys[i] = agent.keys[i];
        agent.keys = keys;
    }

    function _requireKeyCount(uint256 count) private pure {
        if (count == 0 || count > MAX_KEYS) revert InvalidKeyCount(count, MAX_KEYS);
    }

    function _requireUnique(AgentKey[] memory keys, uint256 index) private pure {
        bytes32 keyId = KeyProofs.idOf(keys[index].keyData);
        for (uint256 i = 0; i < keys.length; ++i) {
            if (i != index && KeyProofs.idOf(keys[i].keyData) == keyId) {
                revert DuplicateKey(keccak256(keys[index].keyData));
            }
        }
    }

    function _indexOf(Agent memory agent, bytes32 keyHash) private pure returns (uint256) {
        for (uint256 i = 0; i < agent.keys.length; ++i) {
            if (keccak256(agent.keys[i].keyData) == keyHash) return i;
        }
        revert KeyNotFound(keyHash);
    }

    function _mainKey(AgentKey[] memory keys) private pure returns (bytes memory keyData) {
        for (uint256 i = 0; i < keys.length; ++i) {
            if (keys[i].keyType == KeyType.ECDSA) return keys[i].keyData;
            if (keys[i].verification == Verification.Proven && keyData.length == 0) keyData = keys[i].keyData;
        }
    }

    /// @dev A listing is a key together with whether it is proven.
    function _listingOf(bytes memory keyData, bool proven) private pure returns (bytes32) {
        return keccak256(abi.encode(KeyProofs.idOf(keyData), proven));
    }

    function _listingOf(AgentKey memory key) private pure returns (bytes32) {
        return _listingOf(key.keyData, key.verification == Verification.Proven);
    }
}
