// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";

/// @notice An unmodified OpenZeppelin ERC-721 whose deployer holds token 1.
contract PlainERC721 is ERC721("Plain", "PLAIN") {
    constructor() {
        _mint(msg.sender, 1);
    }
}

/// @notice An unmodified OpenZeppelin ERC-1155 whose deployer holds ten of token 1.
contract PlainERC1155 is ERC1155("") {
    constructor() {
        _mint(msg.sender, 1, 10, "");
    }
}
