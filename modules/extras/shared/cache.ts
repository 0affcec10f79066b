export { type CacheEntry, keep, touch } from "../../hal/cache";
