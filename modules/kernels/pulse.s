@ Puts the byte in r3 on the data pins and pulses the strobe pins in r5. Changes r2 to r4.
@ At least ten wait loops' time passes from the end of one pulse to the start of the next.
pulse:
    lsls r2, r3, #28
    lsrs r2, r2, #26
    adds r2, r6
    ldr r2, [r2, #LOW_NIBBLE_PINS]
    lsls r3, r3, #24
    lsrs r3, r3, #28
    lsls r3, r3, #2
    adds r3, r6
    adds r3, #HIGH_NIBBLE_PINS
    ldr r3, [r3]
    orrs r3, r2
    ldr r2, [r6, #DATA_PINS]
    ldr r4, [r6, #GPIO_CLEAR]
    cmp r4, #0
    bge pulse_ports
    str r2, [r4]
    ldr r4, [r6, #GPIO_SET]
    str r3, [r4]
    ldr r4, [r6, #STROBE_ON]
    str r5, [r4]
    ldr r4, [r6, #STROBE_OFF]
    ldr r2, [r6, #HOLD_LOOPS]
pulse_hold:
    subs r2, #1
    bgt pulse_hold
    str r5, [r4]
pulse_end:
    ldr r2, [r6, #REST_LOOPS]
pulse_rest:
    subs r2, #1
    bgt pulse_rest
    bx lr

@ The same on an STM32.
pulse_ports:
    push {r3, lr}
    movs r3, r2
    bl write_ports
    pop {r3}
    ldr r4, [r6, #GPIO_SET]
    bl write_ports
    movs r3, r5
    ldr r4, [r6, #STROBE_ON]
    bl write_ports
    ldr r2, [r6, #HOLD_LOOPS]
pulse_ports_hold:
    subs r2, #1
    bgt pulse_ports_hold
    ldr r4, [r6, #STROBE_OFF]
    bl write_ports
    pop {r2}
    mov lr, r2
    b pulse_end

@ Writes the pins in r3 to the register that r2 names: GPIO_SET or GPIO_CLEAR. Changes r4.
drive:
    ldr r4, [r6, r2]
    cmp r4, #0
    bge write_ports
    str r3, [r4]
    bx lr

@ Writes the low half of r3 to port A's register at r4, and the high half to port B's. Changes r4.
write_ports:
    push {r3}
    strh r3, [r4]
    movs r3, #1
    lsls r3, r3, #PORT_SHIFT
    adds r4, r3
    ldr r3, [sp]
    lsrs r3, r3, #16
    strh r3, [r4]
    pop {r3}
    bx lr
