exports.value = (exports.value || 0) + require("./third-time").value;
