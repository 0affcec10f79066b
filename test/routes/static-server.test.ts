import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { filesUnder, serveStatic } from "../../host/cli/static-server";
import { project } from "../bundler/project";

describe("the static server", () => {
  let server;
  /** Sends the path as it is, which `fetch` would tidy up. */
  const get = (path, options = {}) =>
    new Promise((resolve, reject) => {
      request(server.url, { path, ...options }, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") });
      })
        .on("error", reject)
        .end();
    });

  before(async () => {
    const folder = project({ "site/index.html": "home", "site/sub/a b.js": "script", "outside.txt": "not ours" });
    symlinkSync(join(folder, "outside.txt"), join(folder, "site/link.txt"));
    server = await serveStatic({ port: 0, resources: filesUnder(join(folder, "site")), headers: { "X-Extra": "yes" } });
  });
  after(() => server.close());

  it("serves its files on loopback, with their types", async () => {
    assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    assert.equal((await get("/")).body, "home");
    const { body, headers } = await get("/sub/a%20b.js?v=1");
    assert.deepEqual(
      [body, headers["content-type"], headers["x-extra"]],
      ["script", "text/javascript; charset=utf-8", "yes"],
    );
  });

  it("serves nothing else", async () => {
    for (const path of [
      "/../outside.txt",
      "/%2e%2e/outside.txt",
      "/sub/..%2f..%2foutside.txt",
      "/link.txt",
      "/sub",
      "/%",
      "/%00",
    ]) {
      assert.equal((await get(path)).status, 404, path);
    }
  });

  it("refuses other methods and other host names", async () => {
    assert.equal((await get("/", { method: "PUT" })).status, 405);
    assert.equal((await get("/", { headers: { host: "other.test" } })).status, 403);
    assert.equal((await get("/", { headers: { host: "localhost:1" } })).status, 200);
  });

  it("says so when the port is taken", async () => {
    const port = Number(new URL(server.url).port);
    await assert.rejects(serveStatic({ port, resources: new Map() }), {
      name: "InputError",
      message: /is in use; choose another with --port/,
    });
  });
});
