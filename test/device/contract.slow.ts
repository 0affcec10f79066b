/** What the source says of the contract for extras. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { breachesOfContract } from "../../tools/build/typescript";

describe("the contract's names", () => {
  it("cover all that the package's extras use of a display", () => assert.deepEqual(breachesOfContract(), []));

  it("include every member that docs/extras.md lists", () => {
    const page = readFileSync(join(__dirname, "../../docs/extras.md"), "utf8");
    const tables = page.slice(page.indexOf("## The core"), page.indexOf("## Adding an extra"));
    const firstCells = [...tables.matchAll(/^\| (`.*?) \|/gm)].map(([, cell]) => cell.replace(/\(.*?\)/g, ""));
    const listed = firstCells.flatMap((cell) => [...cell.matchAll(/`(.*?)`/g)].flatMap(([, path]) => path.split(".")));
    const types = readFileSync(join(__dirname, "../../modules/types/contract.d.ts"), "utf8");
    const kept = Array.from(types.matchAll(/^ +(?:readonly )?(\w+)[?:(]/gm), ([, name]) => name);
    assert.ok(listed.length > 30);
    assert.deepEqual(
      listed.filter((name) => !kept.includes(name)),
      [],
    );
  });
});
