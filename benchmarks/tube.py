"""tube.kerf.yaml for Code_Aster's XFEM, on quadratic cells. It prints K from G, its accurate figure in axisymmetry."""
import math
import os

from code_aster import Commands as aster
from code_aster.Cata.Syntax import _F

MODULUS, POISSON, TENSION = 3.2e9, 0.34, 1e6
BORE, WALL, HEIGHT, DEPTH = 0.1, 0.1, 0.2, 0.05
# Odd, so that the tip is inside a cell.
ACROSS, UP = 25, 51


def write_grid(path):
    """In Aster's own format, where a node or cell is named by its column and row."""
    with open(path, "w") as file:

        def block(title, rows):
            print(title, *rows, "FINSF", sep="\n", file=file)

        def nodes(*places):
            return " ".join("N%d_%d" % place for place in places)

        block("COOR_2D", [
            f"{nodes((i, j))} {BORE + WALL * i / ACROSS} {HEIGHT * (j / UP - 0.5)}"
            for j in range(UP + 1) for i in range(ACROSS + 1)])
        block("QUAD4", [
            f"Q{i}_{j} {nodes((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1))}"
            for j in range(UP) for i in range(ACROSS)])
        # Both ends run anticlockwise, so that their normals point out.
        ends = [((i, 0), (i + 1, 0)) for i in range(ACROSS)] + [((i + 1, UP), (i, UP)) for i in range(ACROSS)]
        block("SEG2", [f"S{k} {nodes(*side)}" for k, side in enumerate(ends)])
        block("GROUP_MA", ["LOADED"] + [f"S{k}" for k in range(len(ends))])
        block("GROUP_NO", ["SUPPORT", nodes((ACROSS, 0))])
        print("FIN", file=file)


write_grid("fort.20")
aster.DEBUT()
grid = aster.CREA_MAILLAGE(MAILLAGE=aster.LIRE_MAILLAGE(FORMAT="ASTER", UNITE=20), LINE_QUAD=_F(TOUT="OUI"))
flaw = aster.DEFI_FISS_XFEM(
    MAILLAGE=grid, DEFI_FISS=_F(FORM_FISS="DEMI_DROITE", PFON=(BORE + DEPTH, 0, 0), DTAN=(1, 0, 0)))
tube = aster.MODI_MODELE_XFEM(
    MODELE_IN=aster.AFFE_MODELE(MAILLAGE=grid, AFFE=_F(TOUT="OUI", PHENOMENE="MECANIQUE", MODELISATION="AXIS")),
    FISSURE=flaw)
epoxy = aster.DEFI_MATERIAU(ELAS=_F(E=MODULUS, NU=POISSON))
pull = aster.AFFE_CHAR_MECA(
    MODELE=tube, DDL_IMPO=_F(GROUP_NO="SUPPORT", DY=0), PRES_REP=_F(GROUP_MA="LOADED", PRES=-TENSION))
solution = aster.MECA_STATIQUE(
    MODELE=tube, CHAM_MATER=aster.AFFE_MATERIAU(MAILLAGE=grid, AFFE=_F(TOUT="OUI", MATER=epoxy)),
    EXCIT=_F(CHARGE=pull), OPTION="SANS")
release = aster.CALC_G_XFEM(
    RESULTAT=solution, OPTION="CALC_K_G", THETA=_F(FISSURE=flaw, R_INF=0.3 * DEPTH, R_SUP=0.6 * DEPTH))
print("KI", math.sqrt(release.EXTR_TABLE().values()["G"][0] * MODULUS / (1 - POISSON**2)), flush=True)
# An orderly end would save Aster's database, which Kerf is not asked for.
os._exit(0)
