export { SMALL_FONT as default } from "../../baked";
