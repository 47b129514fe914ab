// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @dev An append-only list of agent ids, which are never zero. Most lists have one entry, and keeping it apart
/// spares them the storage slot for a length.
struct AgentList {
    bytes32 first;
    bytes32[] rest;
}

library AgentLists {
    function push(AgentList storage list, bytes32 agentId) internal {
        if (list.first == 0) list.first = agentId;
        else list.rest.push(agentId);
    }

    /// @notice Up to `limit` ids from `offset` on, and the length of the whole list.
    function page(
        AgentList storage list,
        uint256 offset,
        uint256 limit
    ) internal view returns (bytes32[] memory agentIds, uint256 total) {
        total = list.first == 0 ? 0 : list.rest.length + 1;
        agentIds = new bytes32[](offset < total ? Math.min(limit, total - offset) : 0);
        for (uint256 i = 0; i < agentIds.length; ++i) {
            agentIds[i] = offset + i == 0 ? list.first : list.rest[offset + i - 1];
        }
    }
}
