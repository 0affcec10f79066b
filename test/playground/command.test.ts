import assert from "node:assert/strict";
import { lcm, ROOT } from "../bundler/project";
import { withPlayCommand } from "./play-command";

describe("lcm play", () => {
  it("serves the page, all that it links to and nothing else, and names a port in use", () =>
    withPlayCommand(async (url) => {
      const page = await (await fetch(url)).text();
      const links = [...page.matchAll(/(?:src|href)="(.*?)"/g)].map(([, link]) => link);
      assert.ok(links.includes("scripts/page.js"));
      for (const link of [...links, "scripts/worker.js", "scripts/babel.js"]) {
        assert.match(link, /^(\w+\/)?\w+\.\w+$/);
        assert.equal((await fetch(url + link, { method: "HEAD" })).status, 200, link);
      }
      assert.match(await (await fetch(`${url}licences.txt`)).text(), /==== @codemirror\/view [^]*==== rp2040js /);
      assert.equal((await fetch(`${url}kaluma/gfa1602b.js`)).status, 404);
      const { status, stderr } = await lcm(ROOT, "play", "--port", new URL(url).port);
      assert.equal(status, 2);
      assert.match(stderr, /^lcm: port \d+: it is in use/);
    }));
});
