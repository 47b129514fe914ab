// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A single-key registry to migrate from. It checks nothing, so that tests can store what a lax one might hold.
/// @dev It declares its own tuple, so that a change to ours cannot go unnoticed.
contract OlderRegistry {
    struct Metadata {
        string did;
        string name;
        string description;
        string endpoint;
        bytes publicKey;
        string capabilities;
        address owner;
        uint256 registeredAt;
        uint256 updatedAt;
        bool active;
    }

    mapping(bytes32 agentId => bytes) private _agents;
    mapping(address owner => bytes32[]) private _agentIds;

    function store(Metadata calldata agent) external {
        bytes32 agentId = keccak256(abi.encode(agent.did, agent.publicKey));
        _agents[agentId] = abi.encode(agent);
        _agentIds[msg.sender].push(agentId);
    }

    function getAgent(bytes32 agentId) external view returns (Metadata memory) {
        return abi.decode(_agents[agentId], (Metadata));
    }

    function getAgentsByOwner(address owner) external view returns (bytes32[] memory) {
        return _agentIds[owner];
    }
}
