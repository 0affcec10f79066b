@ Cuts a text into lines, by the rules of `breakLines` and `layOut` in lcm-text.

@ Sets up a box that is r0 wide, has no bottom, and neither wraps nor aligns.
plain_lines:
    str r0, [own, #BOX_WIDTH]
    movs r0, #1
    lsls r0, r0, #UNBOUNDED
    str r0, [own, #BOX_HEIGHT]
    movs r0, #0
    str r0, [own, #HALVES_BEFORE]
    str r0, [own, #HALVES_ABOVE]
    str r0, [own, #WRAPS]
    bx lr

@ Gives the size of the lines that fit into the box, in LINE_WIDTH and TEXT_HEIGHT.
measure_lines:
    movs r0, #0
    str r0, [own, #TEXT_HEIGHT]
    push {r0, at, lr}
measure_next:
    ldr r0, [own, #TEXT_HEIGHT]
    ldr r1, [own, #LINE_HEIGHT]
    adds r0, r1
    ldr r1, [own, #BOX_HEIGHT]
    cmp r0, r1
    bgt measure_done
    str r0, [own, #TEXT_HEIGHT]
    bl break_line
    ldr r0, [sp]
    ldr r1, [own, #LINE_WIDTH]
    at_least r0, r1
    str r0, [sp]
    cmp at, end
    bls measure_next
measure_done:
    pop {r0, at}
    str r0, [own, #LINE_WIDTH]
    pop {pc}

@ Finds LINE_END and LINE_WIDTH for the line that starts at `at`, and moves on to the next. After the last, `at` > `end`.
.equ LINE_START, 0
.equ CHARACTER_START, 4
.equ CHARACTER, 8
.equ WIDTH_SO_FAR, 12
.equ HAS_WORD, 16           @ an indent is no place to break
.equ BREAK_END, 20          @ where the last whole word or ideograph ends, or 0
.equ BREAK_WIDTH, 24
.equ HYPHEN_END, 28         @ after the last hyphen that follows a word, or 0
.equ HYPHEN_WIDTH, 32
.equ FORCED_END, 36         @ the last place to cut a word, or 0
.equ FORCED_WIDTH, 40
.equ BREAK_BYTES, 44
.equ HYPHEN, 45
break_line:
    push {lr}
    sub sp, #BREAK_BYTES
    str at, [sp, #LINE_START]
    str at, [own, #LINE_END]
    movs r0, #0
    str r0, [own, #LINE_WIDTH]
    str r0, [sp, #WIDTH_SO_FAR]
    str r0, [sp, #HAS_WORD]
    str r0, [sp, #BREAK_END]
    str r0, [sp, #HYPHEN_END]
    str r0, [sp, #FORCED_END]
    movs r0, #SPACE
    str r0, [sp, #CHARACTER]
break_next:
    cmp at, end
    bhs break_after_newline
    str at, [sp, #CHARACTER_START]
    bl decode
    cmp r0, #NEW_LINE
    beq break_done
    ldr r1, [sp, #CHARACTER]
    str r0, [sp, #CHARACTER]
    ldr r2, [own, #WRAPS]
    cmp r2, #0
    beq break_measure
    cmp r0, #SPACE
    beq break_measure
    cmp r1, #SPACE
    beq break_measure
    bl kind_of_break
    ldr r1, [own, #LINE_END]
    ldr r2, [own, #LINE_WIDTH]
    cmp r0, #FORCED_BREAK
    blo break_measure
    str r1, [sp, #FORCED_END]
    str r2, [sp, #FORCED_WIDTH]
    beq break_measure
    str r1, [sp, #BREAK_END]
    str r2, [sp, #BREAK_WIDTH]
break_measure:
    ldr r0, [sp, #CHARACTER]
    bl find_glyph
    ldr r1, [sp, #WIDTH_SO_FAR]
    adds r0, r1
    str r0, [sp, #WIDTH_SO_FAR]
    ldr r1, [sp, #CHARACTER]
    ldr r2, [own, #WRAPS]
    ldr r3, [own, #BOX_WIDTH]
    cmp r0, r3
    bgt break_full
    cmp r2, #0
    beq break_keep
    cmp r1, #SPACE
    beq break_space
    blo break_keep
    cmp r1, #HYPHEN
    bne break_word
    ldr r2, [sp, #HAS_WORD]
    cmp r2, #0
    beq break_word
    str at, [sp, #HYPHEN_END]
    str r0, [sp, #HYPHEN_WIDTH]
break_word:
    str r1, [sp, #HAS_WORD]
break_keep:
    str at, [own, #LINE_END]
    str r0, [own, #LINE_WIDTH]
    b break_next
break_space:
    movs r0, #0
    str r0, [sp, #FORCED_END]
    ldr r0, [sp, #HAS_WORD]
    cmp r0, #0
    beq break_next
    ldr r0, [own, #LINE_END]
    str r0, [sp, #BREAK_END]
    ldr r0, [own, #LINE_WIDTH]
    str r0, [sp, #BREAK_WIDTH]
    b break_next

@ The character in r1 does not fit.
break_full:
    cmp r2, #0
    beq break_skip_rest
    cmp r1, #SPACE
    beq break_skip_spaces
    ldr r0, [sp, #BREAK_END]
    ldr r1, [sp, #BREAK_WIDTH]
    cmp r0, #0
    bne break_earlier
    ldr r0, [sp, #HYPHEN_END]
    ldr r1, [sp, #HYPHEN_WIDTH]
    cmp r0, #0
    bne break_earlier
    ldr r0, [sp, #FORCED_END]
    ldr r1, [sp, #FORCED_WIDTH]
    cmp r0, #0
    beq break_in_word
break_earlier:
    movs at, r0
    str r0, [own, #LINE_END]
    str r1, [own, #LINE_WIDTH]
    b break_skip_spaces
@ A character that is wider than the box leaves an empty line.
break_in_word:
    ldr r0, [sp, #CHARACTER_START]
    ldr r1, [sp, #LINE_START]
    cmp r0, r1
    beq break_skip_spaces
    movs at, r0
break_skip_spaces:
    cmp at, end
    bhs break_after_newline
    ldrb r0, [at]
    cmp r0, #NEW_LINE
    beq break_after_newline
    cmp r0, #SPACE
    bne break_done
    adds at, #1
    b break_skip_spaces
break_skip_rest:
    cmp at, end
    bhs break_after_newline
    ldrb r0, [at]
    adds at, #1
    cmp r0, #NEW_LINE
    bne break_skip_rest
    b break_done
break_after_newline:
    adds at, #1
break_done:
    add sp, #BREAK_BYTES
    pop {pc}
