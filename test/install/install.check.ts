/** Installs the package outside the checkout. It needs the npm registry, so `npm run test:install` runs it and `npm test` does not. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runtimes } from "../../boards";
import { checkDialect } from "../../host/bundler/dialect";
import { project, ROOT, run } from "../bundler/project";
import { tcpPort } from "../routes/ports";
import { assertShown, program } from "../routes/programs";
import { fakes } from "../support/targets";

const NO_COMPILER = `--script-shell=${join(__dirname, "no-compiler.sh")}`;
/** Without the settings that this checkout's npm passes to its scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(ignore_scripts|local_prefix)|package_|lifecycle_)/i.test(name),
  ),
);

const FILES = {
  "package.json": '{ "name": "user", "private": true }',
  "text.js": program("gfc1602g"),
  "index.js": program("gfg192065b", "gifar-lcm/gfg192065b"),
  "typed.ts": `import { connect } from "gifar-lcm/gfg192065b";
    const lcd = connect();
    lcd.fillRect(3, 5, 20, 9);
    lcd.flush();
    // @ts-expect-error: a coordinate is a number
    export const never = () => lcd.fillRect("3", 5, 20, 9);`,
  "typed-sim.ts": `import { simulate } from "gifar-lcm/sim";
    // @ts-expect-error: there is no such runtime
    simulate("", { runtime: "python" });`,
  "test/glass.js": `const { simulate } = require("gifar-lcm/sim");
    it("shows", () => require("node:assert").match(simulate(${JSON.stringify(program("gfc1602g"))}, { runtime: "kaluma" }).dump(), /^48 65/));`,
};

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

let tarball;
async function pack() {
  if (!tarball) {
    const folder = project();
    const output = await succeed(ROOT, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder);
    tarball = join(folder, output.trim().split("\n").at(-1));
  }
  return tarball;
}

const INSTALLS = {
  "npm pack, where native builds fail": async () => [NO_COMPILER, await pack()],
  "npm pack, with scripts off": async () => ["--ignore-scripts", await pack()],
  "a git URL, where native builds fail": async () => [NO_COMPILER, `git+${pathToFileURL(ROOT)}`],
};

const NEW_PROJECTS = {
  "npm pack, with scripts off": ["--module gfg192065b --runtime kaluma", "--module gfa1602b --runtime espruino --js"],
};

for (const [title, source] of Object.entries(INSTALLS)) {
  describe(`installed from ${title}`, () => {
    const folder = project(FILES);
    const command = join(folder, "node_modules/.bin/lcm");
    const node = (script, ...args) => succeed(folder, process.execPath, script, ...args);
    const read = (name) => readFileSync(join(folder, name), "utf8");

    function assertRuns(file, runtime) {
      const simulation = fakes.find((fake) => fake.runtime === runtime).create({ module: "gfg192065b" });
      simulation.loadProgram({ code: read(file) }).run();
      assertShown(simulation, "gfg192065b");
    }

    before(async () =>
      succeed(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...(await source())),
    );

    for (const runtime of runtimes) {
      it(`simulates ${runtime}`, async () => {
        await succeed(folder, command, "sim", "text.js", "--runtime", runtime, "--dump", `${runtime}.txt`);
        assert.match(read(`${runtime}.txt`), /^48 65 6c 6c 6f 20/);
      });

      it(`bundles TypeScript for ${runtime}`, async () => {
        await succeed(folder, command, "bundle", "typed.ts", "--runtime", runtime, "-o", "out.js");
        assert.deepEqual(checkDialect(read("out.js"), runtime), []);
        assertRuns("out.js", runtime);
      });

      it(`gets as far as it can with an upload to ${runtime}`, async () => {
        const silent = await tcpPort(() => undefined);
        const args = ["upload", "text.js", "--runtime", runtime, "--port", silent.name, "--timeout", "0.2"];
        const { status, stderr } = await run(command, args, { cwd: folder }).finally(silent.close);
        assert.match(
          stderr,
          runtime === "kaluma" && title.includes("fail")
            ? /@kaluma\/cli is not installed; run/
            : /no answer from a board/,
        );
        assert.equal(status, 2);
      });
    }

    it("has types", () =>
      node(
        require.resolve("typescript/bin/tsc"),
        "--noEmit",
        "--strict",
        "--module",
        "node20",
        "typed.ts",
        "typed-sim.ts",
      ));

    it("runs in the user's mocha tests", async () => {
      assert.match(await node(require.resolve("mocha/bin/mocha.js"), "--timeout", "0"), /1 passing/);
    });

    for (const flags of NEW_PROJECTS[title] ?? []) {
      it(`starts a project with lcm init ${flags}`, async () => {
        const fresh = join(project(), "my project");
        await succeed(folder, command, "init", fresh, ...flags.split(" "));
        await succeed(fresh, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund");
        assert.match(await succeed(fresh, "npm", "test"), /2 passing/);
        assert.match(await succeed(fresh, "npm", "run", "sim"), /[▀▄█]/);
        await succeed(fresh, "npm", "run", "bundle");
        if (!flags.includes("--js")) await succeed(fresh, "npx", "--no", "--", "tsc", "--strict");
      });
    }

    it("lets its files be found", async () => {
      const paths = ["gfg192065b", "lcm-unicode", "espruino/gfg192065b", "dist/kaluma/paste/gfg192065b.js"];
      const found = await node(
        "-p",
        `${JSON.stringify(paths)}.map((path) => require.resolve("gifar-lcm/" + path).split("/dist/")[1]).join()`,
      );
      assert.equal(
        found,
        "kaluma/gfg192065b.js,kaluma/lcm-unicode.js,espruino/gfg192065b.js,kaluma/paste/gfg192065b.js\n",
      );
    });

    it("is built by kaluma bundle (set LCM_KALUMA_CLI to a @kaluma/cli that has it)", async function () {
      if (!process.env.LCM_KALUMA_CLI) this.skip();
      for (const flags of [[], ["--minify"]]) {
        await node(resolve(process.env.LCM_KALUMA_CLI, "bin/kaluma.js"), "bundle", "./index.js", ...flags);
        assertRuns("bundle.js", "kaluma");
      }
    });
  });
}
