export { DIGITS_FONT as default } from "../../baked";
