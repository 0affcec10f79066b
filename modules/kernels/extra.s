@ The start of an extra's kernel, which draws through the blitter in the display's own flat string.
.include "drawing-state.s"

@ The address of the display's state. JavaScript sets it, and zeroes it when the display is closed.
LINK:
    .word 0

@ Like the blitter's `enter`.
enter:
    mov state, pc
    subs state, #enter + 4 - LINK
    ldr state, [state]
    cmp state, #0
    bne floor_arguments
    b succeed
.include "leave.s"

.macro routine name, place
.equ PLACE_OF_\name, \place
.endm
.include "routines.s"

@ Gives a kernel one of those routines. It jumps into the blitter's table, which ends where `find_state` starts, and keeps
@ every register.
.macro uses name
\name:
    push {r0, r1}
    movs r0, state
    subs r0, #4 + 2 * (ROUTINES - PLACE_OF_\name) - 1
    str r0, [sp, #4]
    pop {r0, pc}
.endm
uses floor_arguments
