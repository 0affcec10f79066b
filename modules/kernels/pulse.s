@ Puts the byte in r3 on the data pins and pulses the strobe pins in r5. Changes r2 to r4.
@ A wait loop takes three cycles. At least 25 more pass from the end of one pulse to the start of the next.
pulse:
    lsls r2, r3, #28
    lsrs r2, r2, #26
    adds r2, r6
    ldr r2, [r2, #LOW_NIBBLE_PINS]
    lsls r3, r3, #24
    lsrs r3, r3, #28
    lsls r3, r3, #2
    adds r3, r6
    ldr r3, [r3, #HIGH_NIBBLE_PINS]
    orrs r3, r2
    movs r4, #GPIO_TOP_BYTE
    lsls r4, r4, #24
    ldr r2, [r6, #DATA_PINS]
    str r2, [r4, #GPIO_CLEAR]
    str r3, [r4, #GPIO_SET]
    str r5, [r4, #GPIO_TOGGLE]
    ldr r2, [r6, #HOLD_LOOPS]
pulse_hold:
    subs r2, #1
    bgt pulse_hold
    str r5, [r4, #GPIO_TOGGLE]
    ldr r2, [r6, #REST_LOOPS]
pulse_rest:
    subs r2, #1
    bgt pulse_rest
    bx lr

@ Writes the pins in r3 to the GPIO register at offset r2. Changes r4.
drive:
    movs r4, #GPIO_TOP_BYTE
    lsls r4, r4, #24
    str r3, [r4, r2]
    bx lr
