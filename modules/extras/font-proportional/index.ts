export { PROPORTIONAL_FONT as default } from "../../baked";
