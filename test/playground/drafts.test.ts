import assert from "node:assert/strict";
import { Drafts } from "../../host/playground/page/drafts";

const EXAMPLE = { name: "menu.js", title: "Menu", group: "Examples", text: "original", files: {} };
const only = (text) => ({ text, files: {} });

function storeOf(items) {
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

describe("the playground's drafts", () => {
  it("keep an edit, even an empty one, and forget one that equals the original", () => {
    const store = storeOf(new Map([["another site's", "x"]]));
    const reloaded = () => new Drafts(() => store);
    reloaded().save(EXAMPLE, only(""));
    assert.deepEqual([reloaded().programOf(EXAMPLE).text, reloaded().names()], ["", ["menu.js"]]);
    reloaded().save(EXAMPLE, only("original"));
    assert.deepEqual([reloaded().isEdited(EXAMPLE), reloaded().names()], [false, []]);
  });

  it("keep a program's files, and open a draft of 0.2.0, which has none", () => {
    const store = storeOf(new Map([["gifar-lcm/draft/menu.js", "mine"]]));
    assert.deepEqual(new Drafts(() => store).programOf(EXAMPLE), only("mine"));
    const program = { text: "original", files: { "font.js": "exports.height = 8;" } };
    new Drafts(() => store).save(EXAMPLE, program);
    assert.deepEqual(new Drafts(() => store).programOf(EXAMPLE), program);
  });

  it("hold what the storage refuses, and say so until it works again", () => {
    const store = storeOf(new Map());
    let forbidden = true;
    const drafts = new Drafts(() => (forbidden ? assert.fail("forbidden") : store));
    drafts.remember("runtime", "espruino");
    assert.deepEqual([drafts.recall("runtime"), drafts.atRisk, drafts.names()], ["espruino", false, []]);
    drafts.save(EXAMPLE, only("mine"));
    assert.deepEqual([drafts.programOf(EXAMPLE).text, drafts.atRisk], ["mine", true]);
    forbidden = false;
    drafts.save(EXAMPLE, only("still mine"));
    assert.equal(drafts.atRisk, false);
  });
});
