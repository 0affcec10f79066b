@ Single pixels. Every routine here takes x and y in the user's axes.

column .req r0
row .req r1

@ Gives the controller's column and row. Changes r2 and r3.
turn_point:
    ldr r2, [state, #TURN]
    lsrs r2, r2, #1
    bcc turn_column
    swap x, y, r3
turn_column:
    lsrs r2, r2, #1
    bcc turn_row
    ldr r3, [state, #WIDTH]
    mvns column, column
    adds column, r3
turn_row:
    lsrs r2, r2, #1
    bcc turn_done
    ldr r3, [state, #HEIGHT]
    mvns row, row
    adds row, r3
turn_done:
    bx lr

@ Gives a pixel the level that `solid` has set, where the clip rectangle allows, and notes the change.
plot:
    ldr r2, [state, #CLIP_LEFT]
    cmp x, r2
    blt turn_done
    ldr r2, [state, #CLIP_RIGHT]
    cmp x, r2
    bge turn_done
    ldr r2, [state, #CLIP_TOP]
    cmp y, r2
    blt turn_done
    ldr r2, [state, #CLIP_BOTTOM]
    cmp y, r2
    bge turn_done
    push {r4, r5, lr}
    bl turn_point
    lsrs r3, row, #3
    adds r2, column, #1
    bl note_span
    b put_turned

@ The same for a pixel that is known to lie in the picture, without the note.
byte_at .req r0
bit .req r1
planes_left .req r3
put_pixel:
    push {r4, r5, lr}
    bl turn_point
put_turned:
    bl find_bit
    ldr r2, [state, #LEVEL]
@ The last plane holds the level's low bit.
put_plane:
    subs planes_left, #1
    ldrb r4, [byte_at, planes_left]
    bics r4, bit
    lsrs r2, r2, #1
    bcc put_byte
    orrs r4, bit
put_byte:
    strb r4, [byte_at, planes_left]
    cmp planes_left, #0
    bne put_plane
    pop {r4, r5, pc}

@ From a column and a row, gives the first plane's byte, the pixel's bit in it, and the number of planes.
find_bit:
    lsrs r2, row, #3
    ldr r3, [state, #WIDTH]
    muls r2, r3
    adds column, r2
    movs r2, #7
    ands r2, row
    movs bit, #1
    lsls bit, r2
    ldr planes_left, [state, #PLANES]
    muls byte_at, planes_left
    ldr r2, [state, #FRAME_ADDRESS]
    adds byte_at, r2
    bx lr

@ Gives a pixel's level, or 0 outside the picture.
level_at:
    push {r4, lr}
    bl turn_point
    movs r4, #0
    ldr r2, [state, #WIDTH]
    cmp column, r2
    bhs level_done
    ldr r2, [state, #HEIGHT]
    cmp row, r2
    bhs level_done
    bl find_bit
level_plane:
    ldrb r2, [byte_at]
    adds byte_at, #1
    ands r2, bit
    cmp r2, #1
    adcs r4, r4
    subs planes_left, #1
    bne level_plane
level_done:
    movs result, r4
    pop {r4, pc}
.unreq column
.unreq row
.unreq byte_at
.unreq bit
.unreq planes_left
