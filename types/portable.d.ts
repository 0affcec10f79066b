/** For a program that runs on both runtimes: only the calls that mean the same on each. lcm-board and lcm-settings have more. */
/* eslint-disable @typescript-eslint/triple-slash-reference -- globals come only so */
/// <reference path="./common.d.ts" />

declare function digitalRead(pin: number): 0 | 1;
/** With several pins, the last takes the lowest bit. */
declare function digitalWrite(pins: number | number[], value: number): void;
/** From 0 to 1 of the supply. */
declare function analogRead(pin: number): number;
/** The duty is from 0 to 1. Each runtime has its own frequency. */
declare function analogWrite(pin: number, duty: number): void;
declare function btoa(data: Uint8Array | string): string;
