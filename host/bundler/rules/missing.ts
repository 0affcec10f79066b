/** What each runtime has built in, and which standard built-ins it lacks. */
import type { Runtime } from "../syntax";
import { SURVEYED } from "./surveyed";

/** Each list is of names with space between them. */
export interface Survey {
  readonly version: string;
  readonly modules: string;
  readonly globals: string;
  readonly lackingGlobals: string;
  /** By their global, such as `Math`. */
  readonly lackingStatics: Readonly<Record<string, string>>;
  /** By the type of their instance. `Uint8Array` stands for all typed arrays. */
  readonly lackingMembers: Readonly<Record<string, string>>;
}

export interface BuiltIns {
  readonly modules: ReadonlySet<string>;
  readonly globals: ReadonlySet<string>;
}

export interface Missing {
  /** Globals and their static members, such as `Map` and `Math.trunc`. */
  readonly paths: ReadonlySet<string>;
  /** The members that instances lack, by type. */
  readonly members: ReadonlyMap<string, ReadonlySet<string>>;
  /** Those of them that no built-in instance has. */
  readonly methods: ReadonlySet<string>;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The survey is of the Pico's firmware. Other boards add these. */
const ON_OTHER_BOARDS: Readonly<Record<Runtime, { modules: string; globals: string }>> = {
  kaluma: { modules: "pico_cyw43", globals: "" },
  espruino: {
    modules: "CC3000 ESP8266 NetworkJS TelnetServer WIZnet Wifi crypto dgram fs http neopixel net tls tv",
    globals: "BTN BTN1 I2C3 LED2 SPI3 Serial6",
  },
};

/** The host's standard types tell which of a runtime's other types would have a name. */
const PROTOTYPES = Object.entries({ Array, String, Number, Date, RegExp, Promise, Uint8Array, Map, Set }).map(
  ([type, { prototype }]) => ({ type, prototype }),
);

function missingOn({ lackingGlobals, lackingStatics, lackingMembers }: Survey): Missing {
  const statics = Object.entries(lackingStatics).flatMap(([owner, names]) =>
    words(names).map((name) => `${owner}.${name}`),
  );
  const paths = new Set([...words(lackingGlobals), ...statics]);
  const members = new Map(Object.entries(lackingMembers).map(([type, names]) => [type, new Set(words(names))]));
  const lacks = (type: string, name: string): boolean => paths.has(type) || !!members.get(type)?.has(name);
  const nowhere = (name: string): boolean =>
    lacks("Object", name) || PROTOTYPES.every(({ type, prototype }) => !(name in prototype) || lacks(type, name));
  return { paths, members, methods: new Set([...members.values()].flatMap((names) => [...names].filter(nowhere))) };
}

function builtInto(runtime: Runtime): BuiltIns {
  const all = (list: "modules" | "globals"): Set<string> =>
    new Set(words(`${SURVEYED[runtime][list]} ${ON_OTHER_BOARDS[runtime][list]}`));
  return { modules: all("modules"), globals: all("globals") };
}

export const BUILT_IN: Readonly<Record<Runtime, BuiltIns>> = {
  kaluma: builtInto("kaluma"),
  espruino: builtInto("espruino"),
};

export const MISSING: Readonly<Record<Runtime, Missing>> = {
  kaluma: missingOn(SURVEYED.kaluma),
  espruino: missingOn(SURVEYED.espruino),
};
