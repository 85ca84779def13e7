<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.procedures">
    <type id="static" class="org.kerf.procedures.internal.StaticProcedure"
        summary="Equilibrium without inertia. Loads grow with t unless they have an amplitude.">
      <parameter name="steps" kind="integer" min="1" max="1000000" default="1" help="The number of equal steps."/>
      <parameter name="end" kind="number" above="0" default="1" help="The time of the last step."/>
    </type>
  </extension>
</plugin>
