<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.outputs">
    <type id="stress-intensity" class="org.kerf.fracture.internal.StressIntensity"
        summary="A row for each tip of a crack: tip x y KI KII J T spread.">
      <parameter name="crack" kind="crack" help="The crack."/>
      <parameter name="method" kind="contribution" of="fracture" default="interaction-integral"
          help="Gives KI, KII and their spread."/>
      <parameter name="J" kind="contribution" of="fracture" default="j-integral" help="Gives J."/>
      <parameter name="T" kind="contribution" of="fracture" default="t-stress" help="Gives T."/>
      <parameter name="also" kind="contribution" of="fracture" list="true" optional="true"
          help="Further methods, with columns such as KI_displacement-extrapolation."/>
    </type>
  </extension>
  <extension point="org.kerf.core.fracturePostProcessors">
    <type id="interaction-integral" class="org.kerf.fracture.internal.InteractionIntegral"
        summary="KI and KII from domain integrals, with hoop, gradient, body-force and face terms."/>
    <type id="j-integral" class="org.kerf.fracture.internal.JIntegral"
        summary="The energy release rate J, from a domain integral."/>
    <type id="t-stress" class="org.kerf.fracture.internal.TStress"
        summary="The constant stress T along the crack at its tip."/>
    <type id="displacement-extrapolation" class="org.kerf.fracture.internal.DisplacementExtrapolation"
        summary="KI and KII from how the faces part: a cross-check."/>
  </extension>
</plugin>
