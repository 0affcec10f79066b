let originSeconds = getTime();
let stoppedMs: number | undefined;

export const now = (): number => (getTime() - originSeconds) * 1000;

// A state from `save()` runs on from its own time, although the board's clock starts again.
E.on("kill", () => (stoppedMs = now()));
E.on("init", () => stoppedMs && (originSeconds = getTime() - stoppedMs / 1000));
