var attempts = require("./attempts");
exports.value = (exports.value || 0) + 10;
if (++attempts.count < 3) throw new Error("not yet");
