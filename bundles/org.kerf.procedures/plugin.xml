<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.procedures">
    <type id="static" class="org.kerf.procedures.internal.StaticProcedure"
        summary="Equilibrium without inertia. Loads grow with t unless they have an amplitude.">
      <parameter name="steps" kind="integer" min="1" max="1000000" default="1" help="The number of equal steps."/>
      <parameter name="end" kind="number" above="0" default="1" help="The time of the last step."/>
    </type>
    <type id="transient" class="org.kerf.procedures.internal.Transient"
        summary="Motion with inertia, by Newmark's rule. Loads act in full from time zero unless they have an amplitude.">
      <parameter name="step" kind="number" unit="time" above="0" example="1e-6"
          help="The time step: for waves, about the time that one takes to cross a cell."/>
      <parameter name="end" kind="number" unit="time" above="0" example="1e-4" help="The time of the last step."/>
      <parameter name="alpha" kind="number" min="-0.33334" max="0" default="0"
          help="HHT's alpha. Below 0 it damps the highest frequencies; -0.05 is usual."/>
      <parameter name="gamma" kind="number" min="0.5" max="1" optional="true"
          help="Newmark's gamma; by default 1/2 - alpha."/>
      <parameter name="beta" kind="number" above="0" max="1" optional="true"
          help="Newmark's beta; by default (gamma + 1/2)^2 / 4."/>
      <parameter name="damping" kind="group" default="{}"
          help="Rayleigh damping, of the ratio mass / (2 w) + stiffness w / 2 at the frequency w.">
        <parameter name="mass" kind="number" unit="1 / time" min="0" default="0" help="The factor on the mass."/>
        <parameter name="stiffness" kind="number" unit="time" min="0" default="0"
            help="The factor on the elastic stiffness."/>
      </parameter>
      <parameter name="mass" kind="text" choices="consistent lumped" default="consistent"
          help="Lumping is refused at crack tips, on covers, and where a node would get no mass."/>
    </type>
  </extension>
</plugin>
