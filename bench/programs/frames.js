// Calls draw(frame) a few times, each from a timer, and prints how long it took.
/* global micros, getTime */
var FRAMES = 9;

function nowMs() {
  return typeof micros == "function" ? micros() / 1e3 : getTime() * 1e3;
}

exports.run = function (draw) {
  var frame = 0;
  function next() {
    var start = nowMs();
    draw(frame++);
    console.log("@frame" + frame + "=" + (nowMs() - start).toFixed(1) + ";");
    if (frame < FRAMES) setTimeout(next, 10);
  }
  next();
};
