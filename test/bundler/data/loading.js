// A module that throws as it loads runs again at the next require, and one that has loaded does not.
var attempts = require("./modules/attempts");
for (var round = 0; round < 4; round++) {
  try {
    console.log("loaded", require("./modules/outer").value, attempts.count);
  } catch (error) {
    console.log("failed", error.message, attempts.count);
  }
}
