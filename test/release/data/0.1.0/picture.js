// Written by lcm image.
module.exports = {
  format: 1,
  width: 21,
  height: 19,
  levels: 4,
  data: "/x//B3+Vf4o/wV+gP8AP8BPsDXICPQR7AB+Ar4CXwEvg5OAh8FT4OP8PMNcwwzlKOEkYa5zlnKacoI62jjLPU8d5xxnHWGOs4zxjjGGucZYw13EWAwUDBQMFAwUDBAEGAwABAgECAQIEBwQHBAUEAQQBBgMGAgYBBgICBAcB"
};
