@ Packs a sprite's levels into a tile of one page, a row at a time.
.include "../../kernels/extra.s"
uses to_integer
uses solid

.equ TILE_WIDTH, 48
@ After the code.
.equ TILE_MASK, 0
.equ TILE_DATA, TILE_MASK + TILE_WIDTH
.equ TILE_ROW, TILE_DATA + 2 * TILE_WIDTH       @ doubles

@ add_row(transparent, row, count) takes that many levels from TILE_ROW. Row 0 starts a new tile.
.equ TRANSPARENT, RAW
.equ ROW, ARGUMENTS + 4
.equ COUNT, ARGUMENTS + 8
column .req r4
bit .req r5
number_at .req r6
add_row:
    begin
    ldr r0, [state, #ROW]
    movs bit, #1
    lsls bit, r0
    ldr column, [state, #COUNT]
    cmp r0, #0
    bne row_next
    adr r1, TILE
    movs r2, #TILE_ROW
row_wipe:
    subs r2, #4
    str r0, [r1, r2]
    bne row_wipe
row_next:
    subs column, #1
    bpl row_pixel
    b succeed
row_pixel:
    adr number_at, TILE + TILE_ROW
    lsls r0, column, #3
    adds number_at, r0
    movs r0, number_at
    bl to_integer
    test_nan result, r1
    bne row_number
    movs result, #0
    b row_opaque
@ Two doubles are equal if their bits are, or if both are zeros of any sign.
row_number:
    ldm number_at!, {r1, r2}
    ldr r3, [sp, #TRANSPARENT]
    cmp r1, r3
    bne row_opaque
    ldr r3, [sp, #TRANSPARENT + 4]
    cmp r2, r3
    beq row_next
    orrs r2, r3
    lsls r2, r2, #1
    orrs r2, r1
    beq row_next
row_opaque:
    bl solid                @ clamps the level
    adr r3, TILE
    ldrb r0, [r3, column]
    orrs r0, bit
    strb r0, [r3, column]
    adds r3, #TILE_DATA
    ldr r2, [state, #PLANES]
    movs r0, column
    muls r0, r2
    adds r3, r0
    ldr r1, [state, #LEVEL]
@ The last plane holds the level's low bit.
row_plane:
    subs r2, #1
    bmi row_next
    lsrs r1, r1, #1
    bcc row_plane
    ldrb r0, [r3, r2]
    orrs r0, bit
    strb r0, [r3, r2]
    b row_plane

.balign 4
TILE:
.equ SIZE, TILE + TILE_ROW + 8 * TILE_WIDTH

.global add_row, TILE, TILE_WIDTH, TILE_MASK, TILE_DATA, TILE_ROW, SIZE
