<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.linearSolvers">
    <type id="supernodal" class="org.kerf.solvers.internal.SupernodalSolver"
        summary="Multithreaded sparse LDL factorisation with nested dissection."/>
    <type id="ejml" class="org.kerf.solvers.internal.EjmlSolver"
        summary="EJML's sparse Cholesky: slower, and an independent check."/>
  </extension>
</plugin>
