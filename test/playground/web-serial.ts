/** Stands for `navigator.serial`, with real streams. Like a real port, it opens only once and closes only when unlocked. */
export const SERIAL = `{
  const port = {
    readable: null,
    writable: null,
    getInfo: () => ({ usbVendorId: 0x2e8a, usbProductId: 0x000a }),
    addEventListener() {},
    async open() {
      if (this.readable) throw new DOMException("The port is already open.", "InvalidStateError");
      this.readable = new ReadableStream({ start: (controller) => (window.incoming = controller), cancel: () => (window.incoming = undefined) });
      this.writable = new WritableStream({ write: (bytes) => toBoard([...bytes]) });
    },
    async close() {
      if (this.readable.locked || this.writable.locked) throw new TypeError("Cannot cancel a locked stream");
      this.readable = this.writable = null;
    },
  };
  window.port = port;
  Object.defineProperty(navigator, "serial", { value: { requestPort: async () => port } });
}`;

/** Without `board`, nothing answers. */
export const bridgeTo = (board?) => async (page) => {
  await page.exposeFunction("toBoard", (bytes) => board?.write(Uint8Array.from(bytes)));
  await page.addInitScript(SERIAL);
  board?.listen((bytes) =>
    page.evaluate(`window.incoming?.enqueue(Uint8Array.of(${[...bytes]}))`).catch(() => undefined),
  );
};
