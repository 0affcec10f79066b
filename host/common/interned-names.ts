/**
 * Names that Kaluma's firmware has in its table of strings. Any other name takes about 20 bytes of the heap for ever, and the
 * interpreter searches all such names for each one that it compiles. So the minifier gives out these, the shortest first.
 *
 * None is a member of a plain object, an array, a string, a function or a graphics context, or a likely key of a user's.
 * A firmware that lacks one only pays the usual price for it.
 */
export const INTERNED_NAMES: readonly string[] = `
  IN fo ls rm ADC ASM IRQ JMP LED LN2 LOW LSB MOV MSB OUT PWM SET URL UTC WDT _fd cwd exp lfs pow tan HIGH Null PULL
  PUSH UART WAIT WiFi __fd __fs _buf _cwd _dev _dir acos asin atan cbrt cosh imul log2 mkfs ptcl race seal sinh tanh
  DGRAM LOG2E SLAVE SQRT2 Stats __cwd _path _stat acosh asinh atan2 atanh chdir clz32 expm1 fsctr ioctl laddr log10
  log1p lport mkdir raddr rmdir rport trunc BigInt Button LOG10E MASTER MODE_0 MODE_1 MODE_2 MODE_3 RISING SDCard
  STREAM Server Socket Stream __fobj __path _final _write blkdev callee fround fstype getDay isFile isView keyFor
  noTone revoke toInst ADC_NUM EPSILON FALLING I2C_NUM LED_NUM PIN_NUM PWM_NUM SPI_NUM SQRT1_2 WeakMap WeakSet __opens
  __stdin _events _native _parser _socket extname getDate getDuty getInt8 getItem getYear hasLine listene memRead
  newPath oldPath ownKeys pathObj read_cb readdir setDate setDuty setInt8 setItem setTime setYear species statObj
  unmount DataView FLOW_CTS FLOW_RTS Runnable UART_NUM URIError VFSFatFS __lookup __mounts __netdev __stdout _destroy
  assoc_cb close_cb getHours getInt16 getInt32 getMonth getUint8 heapPeak isFrozen isSealed memWrite setCount setHours
  setInt16 setInt32 setMonth setUint8 unescape ATCommand Arguments EvalError FLOW_NONE Generator LOW_LEVEL MAX_VALUE
  MIN_VALUE Undefined __pathout accept_cb anonymous baseTerms dataEvent decodeURI encodeURI getHeader getUTCDay
  getUint16 getUint32 localPort outSticky parseBody parseHead pulseRead revocable setHeader setUint16 setUint32
  vfs_flags writeHead BUTTON_NUM HIGH_LEVEL HTTPParser Int16Array PARITY_ODD SHIFT_LEFT TypedArray analogRead
  bufferSize clearFIFOs connect_cb getFloat32 getFloat64 getMinutes getSeconds getUTCDate isAbsolute movStatusN
  onComplete pio_sm_get pio_sm_irq pio_sm_put pulseWrite remotePort removeItem setFloat32 setFloat64 setMinutes
  setSeconds setUTCDate startState statusCode DATA_NOPULL DATA_PULLUP MISO_PULLUP MOSI_PULLUP PARITY_EVEN PARITY_NONE
  RX_LESSTHAN SHIFT_RIGHT StdInNative SystemError TX_LESSTHAN VFSLittleFS _updateJmps addListener completeJob
  drainTXFIFO getBigInt64 getFullYear getUTCHours getUTCMonth hasInstance headersSent httpVersion isDirectory
  loadBuiltin pio_sm_exec processJobs setBigInt64 setFullYear setUTCHours setUTCMonth shutdown_cb toGMTString
  toISOString toPrimitive toStringTag toUTCString uart_native unscopables wrap_target EventEmitter FIFO_JOIN_RX
  FIFO_JOIN_TX FLOW_RTS_CTS Float32Array StdOutNative _encodeChunk createServer flushHeaders getBigUint64 getFrequency
  getInversion isExtensible iterateLines lineHandlers localAddress movStatusSel outEnablePin randomBigInt removeHeader
  setBigUint64 setFrequency setInversion toDateString toTimeString AsyncFunction BigInt64Array ClientRequest
  DeviceManager VFS_FLAG_EXCL VFS_FLAG_READ asyncIterator digitalToggle disconnect_cb getUTCMinutes getUTCSeconds
  isSafeInteger listenerCount pio_sm_rxfifo pio_sm_txfifo pullThreshold readableEnded remoteAddress setUTCMinutes
  setUTCSeconds statusMessage writableEnded AsyncGenerator BigUint64Array FIFO_JOIN_NONE ReferenceError ServerResponse
  VFS_FLAG_TRUNC VFS_FLAG_WRITE __ieee80211dev addLineHandler deleteProperty getAvailableId getUTCFullYear
  get_connection pio_sm_restart setPrototypeOf setUTCFullYear sidesetPindirs storage_native IncomingMessage
  OutgoingMessage VFS_FLAG_APPEND VFS_FLAG_CREATE attachInterrupt detachInterrupt getMilliseconds headersComplete
  pio_sm_set_pins readableFlowing setMilliseconds MAX_SAFE_INTEGER MIN_SAFE_INTEGER createConnection createReadStream
  defineProperties enableInterrupts getBuiltinModule responseHandlers writableFinished GeneratorFunction
  NEGATIVE_INFINITY POSITIVE_INFINITY createWriteStream disableInterrupts getTimezoneOffset onHeadersComplete
  preventExtensions removeLineHandler _isTransferChunked addResponseHandler encodeURIComponent getUTCMilliseconds
  isConcatSpreadable pio_sm_clear_fifos pio_sm_set_enabled removeAllListeners setUTCMilliseconds toLocaleDateString
  toLocaleTimeString getOwnPropertyNames pio_sm_drain_txfifo processLineHandlers getOwnPropertySymbols
  removeResponseHandler AsyncGeneratorFunction processResponseHandlers getOwnPropertyDescriptor
  getOwnPropertyDescriptors
`
  .trim()
  .split(/\s+/);

/** A variable meets no key of a user's, so it can have these shorter ones too. */
export const INTERNED_VARIABLES: readonly string[] = [
  ..."E PI cs fd fs id ip is of on rx tx".split(" "),
  ...INTERNED_NAMES,
];
