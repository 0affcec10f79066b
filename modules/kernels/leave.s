@ The ways out of a function that `begin` started. `refuse` asks JavaScript to take over.
refuse:
    movs result, #1
    b leave
succeed:
    movs result, #0
leave:
    pop {r4-r7}
    pop {r1}
    add sp, #16
    bx r1
