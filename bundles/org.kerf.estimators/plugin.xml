<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.errorEstimators">
    <type id="spr" class="org.kerf.estimators.internal.PatchRecovery"
        summary="Superconvergent patch recovery: a polynomial fitted to the stress round each corner of the mesh."/>
  </extension>
</plugin>
