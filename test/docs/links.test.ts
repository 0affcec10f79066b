import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pages, ROOT } from "../../tools/doc-pictures";

const withoutBlocks = (path) => readFileSync(path, "utf8").replace(/^```[^]*?^```/gm, "");

/** The anchors that GitHub gives a page's headings. */
const anchors = (path) =>
  [...withoutBlocks(path).matchAll(/^#+ (.*?)\r?$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

describe("the docs", () => {
  for (const page of pages()) {
    it(`${page} has no broken relative link`, () => {
      const path = join(ROOT, page);
      const links = [
        ...withoutBlocks(path)
          .replace(/`[^`\n]*`/g, "")
          .matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g),
      ].map(([, link]) => link);
      const broken = links.filter((link) => {
        const [file, anchor] = link.split("#");
        const target = file ? join(dirname(path), decodeURIComponent(file)) : path;
        return !existsSync(target) || (anchor && target.endsWith(".md") && !anchors(target).includes(anchor));
      });
      assert.deepEqual(broken, []);
    });
  }

  it("README.md links to every page", () => {
    const [front, ...others] = pages();
    const text = readFileSync(join(ROOT, front), "utf8");
    assert.deepEqual(
      others.filter((page) => !text.includes(`](${page})`)),
      [],
    );
  });

  it("docs/api.md names every option, method and extra", () => {
    const types = join(ROOT, "modules/types");
    const declared = readFileSync(join(types, "display.d.ts"), "utf8").replace(
      /export interface (Extra|Image)\b[^]*?\n}/g,
      "",
    );
    const members = [...declared.matchAll(/^ {2}(?:readonly )?(\w+)[?(<:]/gm)].map(([, name]) => name);
    const extras = readdirSync(types).flatMap((file) => /^(lcm-.*)\.d\.ts$/.exec(file)?.[1] ?? []);
    const reference = readFileSync(join(ROOT, "docs/api.md"), "utf8");
    assert.ok(members.includes("rotation") && members.includes("blit") && extras.includes("lcm-text"));
    assert.deepEqual(
      [...members, ...extras].filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference)),
      [],
    );
  });
});
