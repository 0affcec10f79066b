import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../host/bundler/built";
import { LCM } from "../bundler/project";

describe("lcm serve", () => {
  let child;
  let url;
  before(async () => {
    child = spawn(process.execPath, [...LCM, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
    [url] = /http:\S+/.exec(await once(child.stdout, "data"));
  });
  after(() => child.kill());

  it("offers each runtime's file", async () => {
    const paths = {
      "gfa1602b.js": "espruino/gfa1602b.js",
      "lcm-unicode.min.js": "espruino/lcm-unicode.js",
      "kaluma/paste/gfa1602b.js": "kaluma/paste/gfa1602b.js",
    };
    for (const [path, file] of Object.entries(paths)) {
      const response = await fetch(url + path);
      assert.equal(await response.text(), readFileSync(join(DIST, file), "utf8"));
      assert.equal(response.headers.get("access-control-allow-origin"), "*");
    }
  });

  it("lets a public page ask", async () => {
    const { ok, headers } = await fetch(`${url}gfa1602b.js`, {
      method: "OPTIONS",
      headers: { "Access-Control-Request-Private-Network": "true" },
    });
    assert.deepEqual(
      [ok, headers.get("access-control-allow-origin"), headers.get("access-control-allow-private-network")],
      [true, "*", "true"],
    );
  });

  it("links only to what it has, and has no other file of the package", async () => {
    const linksOf = async (page) => [...(await (await fetch(url + page)).text()).matchAll(/href="(.*?)"/g)];
    const links = [...(await linksOf("")), ...(await linksOf("modules.html"))];
    for (const link of ["modules.html", "kaluma/paste/gfa1602b.js"])
      assert.ok(
        links.some((each) => each[1] === link),
        link,
      );
    for (const [, link] of links) assert.equal((await fetch(url + link)).status, 200, link);
    for (const path of ["package.json", "host/cli/main.js", "DHT22.min.js", "worker.js"])
      assert.equal((await fetch(url + path)).status, 404, path);
  });
});
