/**
 * Stands for `navigator.serial`, with real streams. Like a real port, it opens only once, closes only when
 * unlocked, and takes a write at once.
 */
export const SERIAL = `{
  const port = {
    readable: null,
    writable: null,
    getInfo: () => ({ usbVendorId: 0x2e8a, usbProductId: 0x000a }),
    addEventListener() {},
    async open() {
      if (this.readable) throw new DOMException("The port is already open.", "InvalidStateError");
      this.readable = new ReadableStream({ start: (controller) => (window.incoming = controller), cancel: () => (window.incoming = undefined) });
      this.writable = new WritableStream({ write: (bytes) => void toBoard([...new Uint8Array(bytes)]) });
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
  // A call into the page is slow, so each takes all that the board has sent meanwhile.
  const received = [];
  const deliver = () =>
    page.evaluate(`window.incoming?.enqueue(Uint8Array.of(${received.splice(0)}))`).catch(() => undefined);
  board?.listen((bytes) => {
    if (!received.length) setImmediate(deliver);
    received.push(...bytes);
  });
};
