// The settings of solidity-coverage, and the floor below which `npm run coverage` fails.
const { readFileSync } = require("node:fs");

const MINIMUM_PERCENT = 95;

module.exports = {
  skipFiles: ["mocks/", "interfaces/"],
  // Each further measure adds instrumentation, and with it run time.
  measureStatementCoverage: false,
  measureBranchCoverage: false,
  measureFunctionCoverage: false,
  measureModifierCoverage: false,
  istanbulReporter: ["text", "html", "json-summary"],
  onIstanbulComplete() {
    const { pct, covered, total } = JSON.parse(readFileSync("coverage/coverage-summary.json", "utf8")).total.lines;
    console.log(`Line coverage: ${pct}% (${covered} of ${total})`);
    if (pct >= MINIMUM_PERCENT) return;
    // A throw here would hide an error from the tests.
    console.error(`That is below the minimum of ${MINIMUM_PERCENT}%.`);
    process.exitCode = 1;
  },
};
