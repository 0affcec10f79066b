export { LARGE_FONT as default } from "../../baked";
