/** One budget for all that is kept only to save time. What was used longest ago goes first. */

export interface CacheEntry {
  bytes: number;
  /** Lets go of what it keeps. */
  drop(): void;
  /** The count of uses of all entries, at its own last use. */
  used?: number;
}

const BUDGET_BYTES = 16384;

const entries: CacheEntry[] = [];
let uses = 0;

export const touch = (entry: CacheEntry): number => (entry.used = ++uses);

/** Adds an entry, or notes that it has grown. The entry itself stays, even if it alone is over the budget. */
export const keep = (entry: CacheEntry): void => {
  touch(entry);
  if (entries.indexOf(entry) < 0) entries.push(entry);
  let total = entries.reduce((sum, each) => sum + each.bytes, 0);
  if (total > BUDGET_BYTES) entries.sort((one, other) => other.used! - one.used!);
  while (total > BUDGET_BYTES && entries.length > 1) {
    const oldest = entries.pop()!;
    total -= oldest.bytes;
    oldest.drop();
  }
};
