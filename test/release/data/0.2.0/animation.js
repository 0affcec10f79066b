// Written by lcm image.
module.exports = {
  frames: [
    {"format":1,"width":14,"height":11,"levels":4,"data":"DzMPM4eZh5nDzMPM4WbhZvAz8DN4mXiZPMw8zAcDBwMHAQcBAwQDBAEGAQYAAwADAAEAAQQEBAQ="},
    {"format":1,"width":14,"height":11,"levels":4,"data":"DzOHmcPM4WbwM3iZPMweZg8zh5nDzOFm8DN4mQcDBwEDBAEGAAMAAQQEBgYHAwcBAwQBBgADAAE="},
    {"format":1,"width":14,"height":11,"levels":4,"data":"AAAAAOBg8DA8zB5mh5nDzPAzeJkeZgwwwMgAAAAAAAAAAAABAAAGBgcBAwQAAwABAgIBAQAAAAA=","mask":"AAD4/P7///////78+AAAAAABAwcHBwcHAwEAAA=="}
  ],
  delays: [40,80,250]
};
