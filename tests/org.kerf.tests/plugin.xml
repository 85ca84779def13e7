<?xml version="1.0" encoding="UTF-8"?>
<!-- Contributions from outside the product, which reach it as a research group's would. -->
<plugin>
  <extension point="org.kerf.core.shapes">
    <type id="scrambled-grid" class="org.kerf.tests.plugins.ScrambledGrid" summary="A grid as a mesh file might hold it.">
      <parameter name="corner" kind="point" help="The corner opposite the origin."/>
      <parameter name="seed" kind="integer" default="0" help="Shuffles cells, vertices and corners, unless 0."/>
      <parameter name="noise" kind="number" default="0" help="How far inner vertices are moved."/>
    </type>
  </extension>
  <extension point="org.kerf.core.materials">
    <type id="stiffening" class="org.kerf.tests.plugins.Stiffening" summary="A nonlinear law that remembers its work.">
      <parameter name="cubic" kind="number" help="The factor on the cubic term."/>
    </type>
  </extension>
  <extension point="org.kerf.core.materials">
    <type id="fibres" class="org.kerf.tests.plugins.CrackMethods$Fibres" summary="An orthotropic law."/>
  </extension>
  <extension point="org.kerf.core.auxiliaryFields">
    <type id="reduced" class="org.kerf.tests.plugins.CrackMethods$ReducedFields" summary="For K over the root of pi."/>
  </extension>
  <extension point="org.kerf.core.tipFunctions">
    <type id="fibres" class="org.kerf.tests.plugins.CrackMethods$FibreTip" summary="Those of the law fibres."/>
  </extension>
  <extension point="org.kerf.core.fracturePostProcessors">
    <type id="radius" class="org.kerf.tests.plugins.CrackMethods$Radius" summary="That of the tip's region."/>
  </extension>
  <extension point="org.kerf.core.elementTypes">
    <type id="wilson-modes" class="org.kerf.tests.plugins.CrackMethods$Wilson" summary="A non-conforming element.">
      <parameter name="on" kind="contribution" of="element" default="quad4" help="The element that gains the modes."/>
      <parameter name="corrected" kind="boolean" default="false" help="Whether they pass the patch test."/>
    </type>
  </extension>
  <extension point="org.kerf.core.materials">
    <type id="plies" class="org.kerf.tests.plugins.Laws$Plies" summary="Linear, and not isotropic."/>
    <type id="rubber" class="org.kerf.tests.plugins.Laws$Rubber" summary="Neo-Hookean.">
      <parameter name="lame" kind="number" default="0" help="Lame's first constant."/>
    </type>
    <type id="damage" class="org.kerf.tests.plugins.Laws$Damage" summary="Softens, and unloads to the origin."/>
    <type id="ductile" class="org.kerf.tests.plugins.Laws$Ductile" summary="Yields, and reports its work."/>
    <type id="maxwell" class="org.kerf.tests.plugins.Laws$Maxwell" summary="Creeps along x."/>
    <type id="careless" class="org.kerf.tests.plugins.Laws$Careless" summary="Fails the conformance kit."/>
  </extension>
  <extension point="org.kerf.core.procedures">
    <type id="lowest-mode" class="org.kerf.tests.plugins.Procedures$LowestMode" summary="Inverse iteration."/>
    <type id="tangent-check" class="org.kerf.tests.plugins.Procedures$TangentCheck" summary="Finite differences."/>
    <type id="recall-check" class="org.kerf.tests.plugins.Procedures$RecallCheck" summary="A tangent, two ways.">
      <parameter name="large" kind="boolean" default="false" help="Whether the displacement is large."/>
    </type>
    <type id="three-states" class="org.kerf.tests.plugins.Procedures$ThreeStates" summary="Leaves iteration to Kerf.">
      <parameter name="equilibrium" kind="contribution" of="equilibrium" default="newton" help="Finds each state."/>
    </type>
  </extension>
  <extension point="org.kerf.core.formulations">
    <type id="unit-thickness" class="org.kerf.tests.plugins.Broken$UnitThickness" summary="Forgets the thickness."/>
    <type id="scaled" class="org.kerf.tests.plugins.Broken$Scaled" summary="Evens out the strain xx.">
      <parameter name="by" kind="number" default="1" help="How much of the variation of the strain xx is taken out."/>
    </type>
  </extension>
  <extension point="org.kerf.core.importers">
    <type id="bar-length" class="org.kerf.tests.plugins.BarImporter" summary="Reads a length as a bar in tension."/>
  </extension>
  <extension point="org.kerf.core.elementTypes">
    <type id="broken" class="org.kerf.tests.plugins.Broken$Element" summary="Fails the conformance kit."/>
  </extension>
  <extension point="org.kerf.core.materials">
    <type id="broken" class="org.kerf.tests.plugins.Broken$Solid" summary="Fails the conformance kit."/>
    <type id="healing" class="org.kerf.tests.plugins.Broken$Healing" summary="Damage that forgets."/>
  </extension>
  <extension point="org.kerf.core.errorEstimators">
    <type id="broken" class="org.kerf.tests.plugins.Broken$Estimator" summary="Fails the conformance kit."/>
  </extension>
  <extension point="org.kerf.core.loads">
    <type id="exact-traction" class="org.kerf.tests.fracture.ExactLoad$Traction" summary="That of a random crack.">
      <parameter name="where" kind="place" accepts="edge" help="An edge of its outline."/>
      <parameter name="seed" kind="integer" help="Of the sweep."/>
      <parameter name="number" kind="integer" help="Of the crack in the sweep."/>
    </type>
    <type id="exact-body-force" class="org.kerf.tests.fracture.ExactLoad$BodyForce" summary="That of a random crack.">
      <parameter name="seed" kind="integer" help="Of the sweep."/>
      <parameter name="number" kind="integer" help="Of the crack in the sweep."/>
    </type>
  </extension>
  <extension point="org.kerf.core.connections">
    <type id="yielding" class="org.kerf.tests.plugins.YieldingBond" summary="A bond that yields as it opens.">
      <parameter name="between" kind="place" accepts="edge crack" list="true" fewest="1" most="2" help="Two edges, or one crack."/>
      <parameter name="hardening" kind="number" default="100" help="Traction over the lasting opening."/>
      <parameter name="coupling" kind="number" default="0" help="The sliding that an opening counts as."/>
    </type>
  </extension>
  <extension point="org.kerf.core.scalarFields">
    <type id="moisture" class="org.kerf.tests.plugins.Moisture" summary="Moisture, which swells the material along x.">
      <parameter name="diffusivity" kind="number" above="0" default="1" help="The flow for each unit of gradient."/>
      <parameter name="decay" kind="number" min="0" default="0" help="The rate at which it is consumed."/>
      <parameter name="swelling" kind="number" help="The strain for each unit of moisture."/>
      <parameter name="conditions" kind="contribution" of="condition" list="true" help="Where it enters."/>
    </type>
  </extension>
  <extension point="org.kerf.core.materials">
    <type id="softened" class="org.kerf.tests.plugins.Softened" summary="A law that reads a scalar field."/>
  </extension>
  <extension point="org.kerf.core.growthLaws">
    <type id="peak-squared" class="org.kerf.tests.plugins.CrackMethods$PeakSquared" summary="A law of the peak alone."/>
  </extension>
</plugin>
