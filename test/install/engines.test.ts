import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { minVersion, satisfies, subset } from "semver";

const read = (name) => JSON.parse(readFileSync(join(__dirname, "../..", name), "utf8"));
const [lock, { engines }] = ["package-lock.json", "package.json"].map(read);

/** What a user or a developer installs. A binary for one processor may ask for less, as Node itself ends for some. */
const installed = Object.entries(lock.packages).filter(([path, { cpu, engines }]) => path && !cpu && engines?.node);
const refusing = (range) => installed.filter(([, { engines }]) => !subset(range, engines.node)).map(([path]) => path);

describe("the Node versions in package.json", () => {
  it("are supported by every dependency in the lock file", () => assert.deepEqual(refusing(engines.node), []));

  it("leave out no major version that they all support", () => {
    const oldest = minVersion(engines.node).major;
    const latestOf = Array.from({ length: 10 }, (_, step) => `${oldest + step}.99.0`);
    for (const version of latestOf) assert.equal(satisfies(version, engines.node), !refusing(version).length, version);
  });
});
