class Sensor {
  #readings = [];
  constructor(name) {
    this.name = name;
  }
  add(...values) {
    this.#readings.push(...values);
    return this;
  }
  get value() {
    return this.#readings.reduce((sum, each) => sum + each, 0) / this.#readings.length;
  }
  describe() {
    return `${this.name}: ${this.value.toFixed(1)}`;
  }
}
class Thermometer extends Sensor {
  get value() {
    return (super.value / (2 ** 12 - 1)) * 100 - 20;
  }
  describe() {
    return super.describe() + " C";
  }
}
class Thermostat extends Thermometer {
  static create(name, { target = 21 } = {}) {
    return Object.assign(new this(name), { target });
  }
  describe() {
    return `${super.describe()}, ${this.value < this.target ? "heating" : "idle"}`;
  }
}
console.log(Thermostat.create("hall").add(1717, 1720).describe());
console.log(Thermostat.create("shed", { target: 4 }).add(700).describe());
console.log(JSON.stringify(Thermostat.create("attic")));
