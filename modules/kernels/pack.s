@ Copies an upright picture into a turned one, pixel by pixel. The source may come in several parts.

@ The job is a picture with the fields of the state, which is the target, and then these, which JavaScript sets.
.equ TARGET, SOURCE
.equ JOB_WIDTH, LEVEL + 4
.equ JOB_HEIGHT, JOB_WIDTH + 4
.equ JOB_TURN, JOB_HEIGHT + 4
.equ JOB_TARGET_PLANES, JOB_TURN + 4
.equ JOB_PLANES, JOB_TARGET_PLANES + 4  @ of the source; 0 for a byte for each pixel, row by row
.equ JOB_MAP, JOB_PLANES + 4        @ nibble n is the level to draw for level n; above 3 leaves the pixel alone
.equ JOB_X, JOB_MAP + 4             @ where the next part starts
.equ JOB_Y, JOB_X + 4
.equ PACK_JOB, TARGET + JOB_WIDTH
.equ HIGHEST_LEVEL, 3

@ pack(address, length, target address) takes the next part. It leaves the text buffer empty, as parts may pass through that.
at .req r4
row .req r5
bits .req r6                @ the high plane's byte, above the low plane's
.equ PART_END, RAW + 4
pack:
    begin
    adds state, #TARGET
    load_four JOB_WIDTH
    str r2, [state, #TURN]
    str r3, [state, #PLANES]
    lsrs r2, r2, #1
    bcc pack_size
    swap r0, r1, r2
pack_size:
    str r0, [state, #WIDTH]
    str r1, [state, #HEIGHT]
    ldr r0, [sp, #RAW + 8]
    str r0, [state, #FRAME_ADDRESS]
    ldr at, [sp, #RAW]
    ldr r0, [sp, #PART_END]
    adds r0, at
    str r0, [sp, #PART_END]
    ldr r1, [state, #JOB_MAP]
    cmp r1, #0
    bne pack_next
@ With a map of 0 the bytes are copied, and JOB_X counts them.
    ldr r1, [state, #JOB_X]
    ldr r2, [state, #FRAME_ADDRESS]
pack_copy:
    cmp at, r0
    bhs pack_done
    ldrb r3, [at]
    strb r3, [r2, r1]
    adds at, #1
    adds r1, #1
    str r1, [state, #JOB_X]
    b pack_copy
pack_next:
    ldr r0, [sp, #PART_END]
    cmp at, r0
    bhs pack_done
    ldr row, [state, #JOB_Y]
    ldrb bits, [at]
    adds at, #1
    ldr r0, [state, #JOB_PLANES]
    cmp r0, #1
    beq pack_bit
    bhi pack_low_plane
    movs r0, #HIGHEST_LEVEL
    at_most r0, bits
    bl pack_pixel
    b pack_advance
pack_low_plane:
    lsls bits, bits, #16
    ldrb r0, [at]
    adds at, #1
    orrs bits, r0
pack_bit:
    movs r0, #0
    lsrs r1, bits, #17
    adcs r0, r0
    lsrs bits, bits, #1
    adcs r0, r0
    bl pack_pixel
    lsls r0, row, #29
    bne pack_bit
pack_advance:
    ldr r0, [state, #JOB_X]
    adds r0, #1
    ldr r1, [state, #JOB_WIDTH]
    cmp r0, r1
    blo pack_column
    movs r0, #0
    str row, [state, #JOB_Y]
pack_column:
    str r0, [state, #JOB_X]
    b pack_next
pack_done:
    subs state, #TARGET
    ldr r4, [state, #FRAME_ADDRESS]
    subs r4, #TEXT_BEFORE_FRAME
    bl wipe
    b succeed

@ Draws for the level in r0, and moves down a row.
pack_pixel:
    lsls r1, r0, #2
    ldr r2, [state, #JOB_MAP]
    lsrs r2, r1
    movs r1, #15
    ands r2, r1
    movs y, row
    adds row, #1
    ldr r3, [state, #JOB_HEIGHT]
    cmp y, r3
    bhs pack_skip
    cmp r2, #HIGHEST_LEVEL
    bhi pack_skip
    str r2, [state, #LEVEL]
    ldr x, [state, #JOB_X]
    mov ip, lr
    bl put_pixel
    bx ip
pack_skip:
    bx lr
.unreq at
.unreq row
.unreq bits
