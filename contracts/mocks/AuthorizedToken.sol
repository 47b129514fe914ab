// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC3009} from "@openzeppelin/contracts/token/ERC20/extensions/draft-ERC3009.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// @notice OpenZeppelin's ERC-20 with its EIP-3009 extension, under USDC's domain name. Anyone can mint it.
contract AuthorizedToken is ERC20("USD Coin", "USDC"), EIP712("USD Coin", "2"), ERC3009 {
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }
}
