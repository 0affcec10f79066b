@ Espruino's 4-bit and 8-bit bus for character modules.

.include "bus-state.s"

.equ EXECUTION_LOOPS, BUS_BYTES     @ the wait after each byte
.equ WORDS, EXECUTION_LOOPS + 4     @ 256 of them

@ send(wide, count) sends words: bit 0 leaves out the low nibble, bit 6 is RS, and the high byte is the byte.
send:
    push {r4-r7, lr}
    mov ip, r0
    bl find_state
    movs r6, r7
    adds r7, #WORDS
    ldr r5, [r6, #FIRST_STROBE]
    lsls r0, r1, #24
    lsrs r0, r0, #23
    adds r0, r7
send_next:
    cmp r7, r0
    blo send_word
    pop {r4-r7, pc}
send_word:
    ldrb r1, [r7]
    movs r2, #GPIO_CLEAR
    lsrs r3, r1, #7
    bcc send_register
    movs r2, #GPIO_SET
send_register:
    ldr r3, [r6, #REGISTER_PIN]
    bl drive
    ldrb r3, [r7, #1]
    bl pulse
    mov r2, ip
    orrs r1, r2
    lsrs r1, r1, #1
    bcs send_wait
    ldrb r3, [r7, #1]
    lsls r3, r3, #4
    bl pulse
send_wait:
    movs r2, #EXECUTION_LOOPS
    ldr r2, [r6, r2]
send_waiting:
    subs r2, #1
    bgt send_waiting
    adds r7, #2
    b send_next

.include "pulse.s"
.include "state.s"

.global send, STATE, REGISTER_PIN, WORDS
