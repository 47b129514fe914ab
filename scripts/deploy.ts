// npx hardhat run scripts/deploy.ts --network sepolia. See docs/deployment.md.
import hre from "hardhat";
import { deployWithHardhat } from "./hardhat/deploy";

deployWithHardhat(hre, process).then((exitCode) => {
  process.exitCode = exitCode;
});
