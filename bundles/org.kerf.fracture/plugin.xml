<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.outputs">
    <type id="stress-intensity" class="org.kerf.fracture.internal.StressIntensity"
        summary="A row for each tip of a crack: tip x y KI KII J T spread error cmod KJ ctod; under growth also cycles and length, and with faces in contact shut.">
      <parameter name="crack" kind="crack" help="The crack."/>
      <parameter name="method" kind="contribution" of="fracture" default="interaction-integral"
          help="Gives KI, KII and their spread."/>
      <parameter name="J" kind="contribution" of="fracture" default="j-integral" help="Gives J."/>
      <parameter name="T" kind="contribution" of="fracture" default="t-stress" help="Gives T."/>
      <parameter name="also" kind="contribution" of="fracture" list="true" optional="true"
          help="Further methods, with columns such as KI_displacement-extrapolation."/>
      <parameter name="error" kind="boolean" optional="true"
          help="Whether to bound the error of (KI, KII), as a part of its magnitude. By default it is bounded in linear statics and growth."/>
      <parameter name="tolerance" kind="number" min="1e-6" below="1" optional="true" example="0.001"
          help="Refines the mesh until the column error is below this at every tip."/>
      <parameter name="length" kind="number" unit="length" above="0" optional="true"
          help="On an interface, the L of KI + i KII = K L^(iε). By default the crack's length, or twice the depth of an edge crack."/>
      <parameter name="fields" kind="contribution" of="auxiliary-field" optional="true"
          help="The auxiliary fields that define K. By default those that suit the material at each tip."/>
    </type>
  </extension>
  <extension point="org.kerf.core.fracturePostProcessors">
    <type id="interaction-integral" class="org.kerf.fracture.internal.InteractionIntegral"
        summary="KI and KII from domain integrals, with hoop, gradient, inertia, body-force and face terms."/>
    <type id="j-integral" class="org.kerf.fracture.internal.JIntegral"
        summary="The energy release rate J, from a domain integral; also in a plastic body."/>
    <type id="t-stress" class="org.kerf.fracture.internal.TStress"
        summary="The constant stress T along the crack at its tip."/>
    <type id="displacement-extrapolation" class="org.kerf.fracture.internal.DisplacementExtrapolation"
        summary="KI and KII from how the faces part: a cross-check."/>
  </extension>
  <extension point="org.kerf.core.auxiliaryFields">
    <type id="isotropic" class="org.kerf.fracture.internal.WilliamsFields"
        summary="Williams's fields, in one material that is isotropic in the plane."/>
    <type id="interface" class="org.kerf.fracture.internal.InterfaceFields"
        summary="The oscillating fields of a crack between two isotropic materials."/>
    <type id="orthotropic" class="org.kerf.fracture.internal.OrthotropicFields"
        summary="The fields of Sih, Paris and Irwin, in an orthotropic material at any angle to the crack."/>
  </extension>
  <extension point="org.kerf.core.tipFunctions">
    <type id="interface" class="org.kerf.fracture.internal.InterfaceTipFunctions"
        summary="Functions that span the oscillating field of a crack between two isotropic materials."/>
    <type id="orthotropic" class="org.kerf.fracture.internal.OrthotropicTipFunctions"
        summary="Functions that span the singular field in an orthotropic material."/>
  </extension>
  <extension point="org.kerf.core.procedures">
    <type id="growth" class="org.kerf.fracture.internal.Growth"
        summary="Cracks grow step by step, in fatigue if there is a law. The time counts the increments.">
      <parameter name="increment" kind="number" unit="length" above="0" example="1 mm"
          help="How far the fastest tip goes from one row of results to the next."/>
      <parameter name="steps" kind="integer" min="1" max="10000" default="100"
          help="The most steps; growth ends sooner at a boundary, a toughness or a threshold."/>
      <parameter name="paris" kind="group" optional="true" help="Short for a law of the type paris.">
        <parameter name="C" kind="number" unit="length / (stress * length^0.5)^m" above="0"
            example="1e-12 mm / (MPa mm^0.5)^3"
            help="The advance in one cycle is C times the range of K to the power m."/>
        <parameter name="m" kind="number" above="0" max="50" example="3" help="The exponent."/>
        <parameter name="ratio" kind="number" below="1" default="0"
            help="The least of the cyclic loads over their peak, which the model gives. Without steady loads it is R."/>
        <parameter name="threshold" kind="number" unit="stress * length^0.5" min="0" default="0"
            help="A tip rests while its range of K is no more than this."/>
        <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" optional="true"
            help="Growth ends when K at the peak reaches this."/>
      </parameter>
      <parameter name="law" kind="contribution" of="growth-law" optional="true"
          help="Gives the cycles. With no law, tips advance in proportion to K squared."/>
      <parameter name="spectrum" kind="group" optional="true"
          help="Cycles of several sizes, which repeat. Its levels multiply the cyclic loads. There is no retardation.">
        <parameter name="blocks" kind="group" list="true" fewest="1" optional="true" example="[{cycles: 100, max: 1}]"
            help="Runs of equal cycles.">
          <parameter name="cycles" kind="number" above="0" example="100" help="How many, in one pass."/>
          <parameter name="max" kind="number" example="1" help="The level at their peak."/>
          <parameter name="min" kind="number" default="0" help="The level at their valley."/>
        </parameter>
        <parameter name="history" kind="row" optional="true"
            help="Levels in the order of time, which are counted by rainflow."/>
        <parameter name="file" kind="file" optional="true" help="A CSV file with such a history."/>
        <parameter name="column" kind="text" optional="true"
            help="Its column, by heading or number; not needed if there is no other but the time before it."/>
        <parameter name="scale" kind="number" above="0" default="1" help="Multiplies every level."/>
        <parameter name="counting" kind="text" choices="repeating once" default="repeating"
            help="Whether the end of a history joins its start, so that all cycles close, or leaves half cycles."/>
      </parameter>
      <parameter name="assessment" kind="group" optional="true"
          help="Growth ends where a tip reaches the Option 1 line of the failure assessment diagram.">
        <parameter name="yield" kind="number" unit="stress" above="0" example="350 MPa" help="The yield strength."/>
        <parameter name="tensile" kind="number" unit="stress" above="0" example="500 MPa" help="The tensile strength."/>
        <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" example="100 MPa m^0.5"
            help="Kr is K over this."/>
      </parameter>
      <parameter name="direction" kind="contribution" of="kink" default="hoop-stress" help="Where a tip turns."/>
      <parameter name="method" kind="contribution" of="fracture" default="interaction-integral"
          help="Gives the K that drives the tips."/>
      <parameter name="equilibrium" kind="contribution" of="equilibrium" default="newton"
          help="Solves the model for each length of the cracks."/>
    </type>
  </extension>
  <extension point="org.kerf.core.growthLaws">
    <type id="paris" class="org.kerf.fracture.internal.Paris"
        summary="Paris' law of fatigue, with a threshold and a toughness.">
      <parameter name="C" kind="number" unit="length / (stress * length^0.5)^m" above="0"
            example="1e-12 mm / (MPa mm^0.5)^3"
          help="The advance in one cycle is C times the range of K to the power m."/>
      <parameter name="m" kind="number" above="0" max="50" example="3" help="The exponent."/>
      <parameter name="ratio" kind="number" below="1" default="0"
          help="The least of the cyclic loads over their peak, which the model gives. Without steady loads it is R."/>
      <parameter name="threshold" kind="number" unit="stress * length^0.5" min="0" default="0"
          help="A tip rests while its range of K is no more than this."/>
      <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" optional="true"
          help="Growth ends when K at the peak reaches this."/>
    </type>
    <type id="walker" class="org.kerf.fracture.internal.Walker"
        summary="Paris' law with Walker's effect of R: C times (range / (1 - R)^(1 - gamma)) to the power m.">
      <parameter name="C" kind="number" unit="length / (stress * length^0.5)^m" above="0"
          example="1e-12 mm / (MPa mm^0.5)^3" help="Paris' C at R = 0."/>
      <parameter name="m" kind="number" above="0" max="50" example="3" help="The exponent."/>
      <parameter name="gamma" kind="number" min="0" max="1" example="0.5"
          help="At 1 only the range of K counts, and at 0 only its peak."/>
      <parameter name="gamma-negative" kind="number" min="0" max="1" optional="true"
          help="Takes the place of gamma where R is negative; 0 leaves out the compressive part."/>
      <parameter name="ratio" kind="number" below="1" default="0"
          help="The least of the cyclic loads over their peak, which the model gives. Without steady loads it is R."/>
      <parameter name="threshold" kind="number" unit="stress * length^0.5" min="0" default="0"
          help="A tip rests while its range of K is no more than this."/>
      <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" optional="true"
          help="Growth ends when K at the peak reaches this."/>
    </type>
    <type id="nasgro" class="org.kerf.fracture.internal.Nasgro"
        summary="The NASGRO equation: Newman's closure, with tails at the threshold and the toughness.">
      <parameter name="C" kind="number" unit="length / (stress * length^0.5)^n" above="0"
          example="1e-12 mm / (MPa mm^0.5)^3"
          help="Multiplies the power n of the range over which the crack is open."/>
      <parameter name="n" kind="number" above="0" max="50" example="3" help="The exponent."/>
      <parameter name="p" kind="number" min="0" max="10" default="0" help="The exponent of the tail at the threshold."/>
      <parameter name="q" kind="number" min="0" max="10" default="0" help="The exponent of the tail at the toughness."/>
      <parameter name="alpha" kind="number" min="1" max="3" example="2"
          help="The constraint with which C was fitted: 1 for plane stress, 3 for plane strain."/>
      <parameter name="smax" kind="number" min="0" below="1" default="0.3"
          help="The peak stress over the flow stress, as C was fitted with it."/>
      <parameter name="Cth" kind="number" min="-10" max="10" optional="true"
          help="Makes the threshold depend on R, through closure and this constant."/>
      <parameter name="Cth-negative" kind="number" min="-10" max="10" optional="true"
          help="Takes the place of Cth where R is negative; by default 0."/>
      <parameter name="ratio" kind="number" below="1" default="0"
          help="The least of the cyclic loads over their peak, which the model gives. Without steady loads it is R."/>
      <parameter name="threshold" kind="number" unit="stress * length^0.5" min="0" default="0"
          help="A tip rests while its range of K is no more than this. With Cth it is the value at R = 0."/>
      <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" optional="true"
          help="Growth ends when K at the peak reaches this."/>
    </type>
    <type id="table" class="org.kerf.fracture.internal.RateTable"
        summary="Measured rates of fatigue, by the range of K and R.">
      <parameter name="curves" kind="group" list="true" fewest="1" example="[{R: 0, rates: [[100, 1e-6], [1000, 1e-3]]}]"
          help="A curve for each R.">
        <parameter name="R" kind="number" below="1" example="0" help="The least K over the peak."/>
        <parameter name="rates" kind="series" example="[[100, 1e-6], [1000, 1e-3]]"
            help="Rows of the whole range of K and the advance in one cycle, in rising order."/>
      </parameter>
      <parameter name="range-unit" kind="number" unit="stress * length^0.5" above="0" default="1"
          help="The unit of the curves' ranges, such as 1 MPa m^0.5; by default the model's."/>
      <parameter name="rate-unit" kind="number" unit="length" above="0" default="1"
          help="The unit of the curves' rates, such as 1 m/cycle; by default the model's."/>
      <parameter name="ratio" kind="number" below="1" default="0"
          help="The least of the cyclic loads over their peak, which the model gives. Without steady loads it is R."/>
      <parameter name="threshold" kind="number" unit="stress * length^0.5" min="0" default="0"
          help="A tip rests while its range of K is no more than this."/>
      <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" optional="true"
          help="Growth ends when K at the peak reaches this."/>
    </type>
  </extension>
  <extension point="org.kerf.core.procedures">
    <type id="assessment" class="org.kerf.fracture.internal.Assessment"
        summary="Places a crack on the failure assessment diagram. The table assessment has a row for each tip: Kr Lr reserve Kp Ks V.">
      <parameter name="crack" kind="crack" help="The crack."/>
      <parameter name="yield" kind="number" unit="stress" above="0" example="400 MPa"
          help="The yield or 0.2% proof stress, at which the limit load is found. In a weld, the least of its metals."/>
      <parameter name="tensile" kind="number" unit="stress" above="0" example="550 MPa"
          help="The tensile strength, which sets the hardening and the cut-off of the line."/>
      <parameter name="toughness" kind="number" unit="stress * length^0.5" above="0" example="100 MPa m^0.5"
          help="The K at which the material breaks."/>
      <parameter name="line" kind="text" choices="option-1 j" default="option-1"
          help="The line from the strengths alone, or from the body's own J, which takes a plastic analysis."/>
      <parameter name="tolerance" kind="number" min="1e-3" max="0.2" default="0.02"
          help="The part of the limit load that it may be off by."/>
      <parameter name="method" kind="contribution" of="fracture" default="interaction-integral"
          help="Gives KI and KII."/>
      <parameter name="equilibrium" kind="contribution" of="equilibrium" default="newton"
          help="Solves the model for K, and for J."/>
    </type>
  </extension>
  <extension point="org.kerf.core.kinkCriteria">
    <type id="hoop-stress" class="org.kerf.fracture.internal.HoopStress"
        summary="A tip turns to where the hoop stress is greatest."/>
  </extension>
</plugin>
