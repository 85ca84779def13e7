# Writes cylinder.kerf.yaml as a deck for CalculiX.
function node(radial, around) { return 121 * around + radial + 1 }
BEGIN {
    print "*NODE"
    for (j = 0; j <= 180; j++) for (i = 0; i <= 120; i += 1 + j % 2) {
        angle = atan2(1, 0) * j / 180
        printf "%d, %.10e, %.10e\n", node(i, j), (100 + i / 1.2) * cos(angle), (100 + i / 1.2) * sin(angle)
    }
    print "*ELEMENT, TYPE=CPE8R, ELSET=WALL"
    OFS = ", "
    for (j = 0; j < 180; j += 2) for (i = 0; i < 120; i += 2) {
        print node(i, j), node(i, j), node(i + 2, j), node(i + 2, j + 2), node(i, j + 2),
            node(i + 1, j), node(i + 2, j + 1), node(i + 1, j + 2), node(i, j + 1)
    }
    print "*NSET, NSET=START, GENERATE\n1, 121\n*NSET, NSET=END, GENERATE\n" node(0, 180), node(120, 180)
    print "*NSET, NSET=BORE\n1\n*MATERIAL, NAME=STEEL\n*ELASTIC\n210000, 0.3\n*PLASTIC\n240, 0"
    print "*SOLID SECTION, ELSET=WALL, MATERIAL=STEEL\n1\n*BOUNDARY\nSTART, 2\nEND, 1\n*STEP\n*STATIC, DIRECT\n0.1, 1\n*DLOAD"
    for (j = 0; j < 180; j += 2) print node(0, j), "P4", 180
    print "*NODE PRINT, NSET=BORE\nU\n*END STEP"
}
