/** The manual as pages of the site, so that it is at hand wherever the site is: the README, and all that it leads to. */
import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { Marked, type Tokens } from "marked";

const FRONT_PAGE = "README.md";
const PICTURE = /\.(png|svg|gif)$/;
/** An address with a scheme, or a place on the same page. */
const NOT_A_FILE = /^(\w+:|#)/;

/** A browser shows a source file only as `.txt`. */
function publishedName(path: string): string {
  return path.endsWith(".md") ? path.replace(/md$/, "html") : PICTURE.test(path) ? path : `${path}.txt`;
}

/** As GitHub makes it, since the pages' links are written for that. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, "")
    .replaceAll(" ", "-");
}

function page(path: string, body: string): string {
  const site = "../".repeat(path.split("/").length);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>gifar-lcm manual</title>
<link rel="icon" href="${site}icon.svg">
<link rel="stylesheet" href="${site}manual.css">
<nav><a href="${site}manual/${publishedName(FRONT_PAGE)}">Manual</a> · <a href="${site}index.html">Playground</a></nav>
${body}</html>
`;
}

/** `folder` is `manual` in the site. */
export function writeManual(root: string, folder: string): void {
  const pending = new Set([FRONT_PAGE]);
  for (const path of pending) {
    const output = join(folder, publishedName(path));
    mkdirSync(dirname(output), { recursive: true });
    if (!path.endsWith(".md")) {
      copyFileSync(join(root, path), output);
      continue;
    }
    const follow = (link: Tokens.Link | Tokens.Image): void => {
      const [file, anchor] = link.href.split(/(?=#)/);
      const target = posix.join(posix.dirname(path), file);
      const isFile = !target.startsWith("..") && statSync(join(root, target), { throwIfNoEntry: false })?.isFile();
      if (isFile) pending.add(target);
      // A link to a folder has no page to go to.
      Object.assign(link, isFile ? { href: publishedName(file) + (anchor ?? "") } : { type: "text" });
    };
    const marked = new Marked({
      walkTokens(token) {
        if ("href" in token && token.type !== "def" && !NOT_A_FILE.test(token.href)) follow(token as Tokens.Link);
      },
      renderer: {
        heading({ tokens, depth, text }) {
          return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
        },
      },
    });
    writeFileSync(output, page(path, marked.parse(readFileSync(join(root, path), "utf8"), { async: false })));
  }
}
