"""The cracked plate for GetFEM, solved by MUMPS and without K: crack.py ACROSS UP."""
import sys

import getfem
import numpy

getfem.util_trace_level(0)
getfem.util_warning_level(0)
across, up = map(int, sys.argv[1:3])
mesh = getfem.Mesh("cartesian Q1", numpy.linspace(0, 7, across + 1), numpy.linspace(-8, 8, up + 1))
BOTTOM, TOP = 1, 2
for region, normal in ((BOTTOM, -1), (TOP, 1)):
    mesh.set_region(region, mesh.outer_faces_with_direction([0, normal], 0.01))


def bilinear():
    space = getfem.MeshFem(mesh, 1)
    space.set_classical_fem(1)
    return space


crack = getfem.LevelSet(mesh, 1, "y", "x-3.5")
cut = getfem.MeshLevelSet(mesh)
cut.add(crack)
cut.adapt()
hats = bilinear()
x, y = hats.basic_dof_nodes()
near = getfem.MeshFem("partial", hats, numpy.flatnonzero(numpy.hypot(x - 3.5, y) < 0.3))
singular = getfem.MeshFem("global function", mesh, crack, [getfem.GlobalFunction("crack", k) for k in range(4)], 1)
enriched = getfem.MeshFem("sum", getfem.MeshFem("product", near, singular), getfem.MeshFem("levelset", cut, bilinear()))
enriched.set_qdim(2)
rule = getfem.MeshIm("levelset", cut, "all", getfem.Integ("IM_TRIANGLE(6)"),
                     getfem.Integ("IM_STRUCTURED_COMPOSITE(IM_GAUSS_PARALLELEPIPED(2,6),3)"))
rule.set_integ(getfem.Integ("IM_GAUSS_PARALLELEPIPED(2,3)"))

model = getfem.Model("real")
model.add_fem_variable("u", enriched)
shear = 210e3 / 2.6
model.add_initialized_data("shear", shear)
model.add_initialized_data("lame", 1.5 * shear)
model.add_isotropic_linearized_elasticity_brick(rule, "u", "lame", "shear")
model.add_Dirichlet_condition_with_penalization(rule, "u", 1e14, BOTTOM)
model.add_source_term(rule, "Test_u(1)", TOP)
model.solve("lsolver", "mumps")
print("ux", getfem.compute_interpolate_on(enriched, model.variable("u"), numpy.array([[7.0], [8.0]]))[0, 0])
