const { availableParallelism } = require("node:os");

module.exports = {
  require: ["tsx"],
  extension: ["test.ts", "test.js"],
  recursive: true,
  timeout: 300000,
  reporter: require.resolve("./test/support/reporter.cjs"),
  parallel: true,
  jobs: Math.min(availableParallelism(), 4),
};
