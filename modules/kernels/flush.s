@ Sends the changed spans through an RP2's SPI unit, or through the pins.

@ The PL022's registers and status bits.
.equ SPI_DATA, 0x08
.equ SPI_STATUS, 0x0c
.equ SPI_CLEAR_FLAGS, 0x20
.equ HAS_ROOM_BIT, 1
.equ HAS_RECEIVED, 0x04
.equ BUSY, 0x10

.equ HEADER, SOURCE         @ up to five command bytes
.equ KEEP, CLEAR            @ 0 sends blanks

@ flush(all, blank). Sending blanks leaves the changes noted.
flush:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    movs r6, #BUS
    adds r6, r7
    ldr r0, [sp, #RAW + 4]
    subs r0, #1
    str r0, [r7, #KEEP]
    ldr r3, [r6, #SELECT_PIN]
    movs r2, #GPIO_CLEAR
    bl drive
    movs r0, #0
flush_page:
    str r0, [r7, #TOP]
    adds r4, r7, r0
    adds r4, #SPANS
    ldrb r1, [r4]
    ldrb r2, [r4, #PAGES]
    ldr r3, [r7, #KEEP]
    cmp r3, #0
    beq flush_all
    strb r3, [r4]
    movs r3, #0
    strb r3, [r4, #PAGES]
    ldr r3, [sp, #RAW]
    cmp r3, #0
    beq flush_span
flush_all:
    movs r1, #0
    ldr r2, [r7, #WIDTH]
flush_span:
    str r2, [r7, #RIGHT]
flush_run:
    ldr r2, [r7, #RIGHT]
    cmp r1, r2
    blo flush_address
    ldr r0, [r7, #TOP]
    adds r0, #1
    lsls r1, r0, #3
    ldr r2, [r7, #HEIGHT]
    cmp r1, r2
    blo flush_page
    ldr r3, [r6, #SELECT_PIN]
    movs r2, #GPIO_SET
    bl drive
    b succeed

@ The run is the columns from r1 to r2, cut at the end of the first chip. r5 is its strobe, r4 walks the header.
flush_address:
    movs r4, #HEADER
    adds r4, r7
    ldr r0, [r7, #TOP]
    ldr r3, [r6, #PAGE_COMMAND]
    orrs r3, r0
    strb r3, [r4]
    ldr r5, [r6, #FIRST_STROBE]
    ldr r3, [r6, #FIRST_COLUMN]
    adds r3, r1
    ldr r0, [r6, #CHIP_WIDTH]
    cmp r0, #0
    beq flush_nibbles
    cmp r1, r0
    bhs flush_second_chip
    cmp r2, r0
    bls flush_column
    movs r2, r0
    b flush_column
flush_second_chip:
    subs r3, r0
    ldr r5, [r6, #SECOND_STROBE]
    b flush_column
flush_nibbles:
    lsrs r0, r3, #4
    adds r0, #0x10
    adds r4, #1
    strb r0, [r4]
    lsls r3, r3, #28
    lsrs r3, r3, #28
flush_column:
    strb r3, [r4, #1]
    adds r4, #2
    ldr r3, [r6, #ANNOUNCE]
    cmp r3, #0
    beq flush_send
    strb r3, [r4]
    subs r3, r2, r1
    ldr r0, [r7, #PLANES]
    muls r3, r0
    subs r3, #1
    strb r3, [r4, #1]
    adds r4, #2
flush_send:
    push {r1, r2}
    movs r0, #HEADER
    adds r0, r7
    movs r1, r4
    movs r2, #GPIO_CLEAR
    movs r3, #255
    bl send
    ldr r2, [r7, #TOP]
    ldr r3, [r7, #WIDTH]
    muls r2, r3
    pop {r0}
    ldr r1, [sp]
    adds r0, r2
    adds r1, r2
    ldr r2, [r7, #PLANES]
    muls r0, r2
    muls r1, r2
    ldr r2, [r7, #FRAME_ADDRESS]
    adds r0, r2
    adds r1, r2
    movs r2, #GPIO_SET
    ldr r3, [r7, #KEEP]
    bl send
    pop {r1}
    b flush_run

@ Drives the register pin through r2, then sends the bytes from r0 to r1, each ANDed with r3.
send:
    push {r7, lr}
    movs r7, r3
    ldr r3, [r6, #REGISTER_PIN]
    bl drive
    ldr r2, [r6, #SPI_UNIT]
    cmp r2, #0
    bne send_serial
send_parallel:
    ldrb r3, [r0]
    ands r3, r7
    bl pulse
    adds r0, #1
    cmp r0, r1
    blo send_parallel
    pop {r7, pc}
send_serial:
    ldr r4, [r2, #SPI_STATUS]
    lsrs r4, r4, #HAS_ROOM_BIT + 1
    bcc send_serial
    ldrb r3, [r0]
    ands r3, r7
    str r3, [r2, #SPI_DATA]
    adds r0, #1
    cmp r0, r1
    blo send_serial
@ Leaves nothing received behind for the next user of the bus.
send_drain:
    ldr r4, [r2, #SPI_STATUS]
    ldr r3, [r2, #SPI_DATA]
    movs r3, #HAS_RECEIVED + BUSY
    tst r4, r3
    bne send_drain
    movs r3, #1
    str r3, [r2, #SPI_CLEAR_FLAGS]
    pop {r7, pc}
