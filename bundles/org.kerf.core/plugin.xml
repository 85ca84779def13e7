<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="shapes" name="Shapes" schema="schema/shapes.exsd"/>
  <extension-point id="meshers" name="Meshers" schema="schema/meshers.exsd"/>
  <extension-point id="elementTypes" name="Element types" schema="schema/elementTypes.exsd"/>
  <extension-point id="formulations" name="Element formulations" schema="schema/formulations.exsd"/>
  <extension-point id="enrichments" name="Enrichments" schema="schema/enrichments.exsd"/>
  <extension-point id="tipFunctions" name="Tip functions" schema="schema/tipFunctions.exsd"/>
  <extension-point id="auxiliaryFields" name="Auxiliary fields" schema="schema/auxiliaryFields.exsd"/>
  <extension-point id="materials" name="Materials" schema="schema/materials.exsd"/>
  <extension-point id="loads" name="Loads" schema="schema/loads.exsd"/>
  <extension-point id="scalarFields" name="Scalar fields" schema="schema/scalarFields.exsd"/>
  <extension-point id="fieldConditions" name="Conditions of scalar fields" schema="schema/fieldConditions.exsd"/>
  <extension-point id="contactMethods" name="Contact methods" schema="schema/contactMethods.exsd"/>
  <extension-point id="connections" name="Connections" schema="schema/connections.exsd"/>
  <extension-point id="procedures" name="Procedures" schema="schema/procedures.exsd"/>
  <extension-point id="linearSolvers" name="Linear solvers" schema="schema/linearSolvers.exsd"/>
  <extension-point id="outputs" name="Outputs" schema="schema/outputs.exsd"/>
  <extension-point id="fracturePostProcessors" name="Fracture post-processors" schema="schema/fracturePostProcessors.exsd"/>
  <extension-point id="growthLaws" name="Growth laws" schema="schema/growthLaws.exsd"/>
  <extension-point id="kinkCriteria" name="Kink criteria" schema="schema/kinkCriteria.exsd"/>
  <extension-point id="errorEstimators" name="Error estimators" schema="schema/errorEstimators.exsd"/>
  <extension-point id="equilibriumMethods" name="Equilibrium methods" schema="schema/equilibriumMethods.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="studyExecutors" name="Study executors" schema="schema/studyExecutors.exsd"/>
  <extension-point id="structure" name="Model structure" schema="schema/structure.exsd"/>

  <extension point="org.kerf.core.formulations">
    <type id="auto" class="org.kerf.core.internal.assembly.VolumetricProjection"
        summary="B-bar against locking where the material is plastic or nearly incompressible; elsewhere the plain element."/>
    <type id="standard" class="org.kerf.core.internal.assembly.DisplacementFormulation"
        summary="The plain element, whose strain is that of its displacement."/>
  </extension>

  <extension id="file" point="org.kerf.core.structure">
    <parameter name="model" kind="group" help="A Kerf model.">
      <parameter name="kerf" kind="integer" min="1" max="1" help="The format version: write 'kerf: 1'."/>
      <parameter name="title" kind="text" optional="true" help="Heads the report."/>
      <parameter name="units" kind="text" optional="true"
          help="'mm, N, s', 'm, N, s' or 'in, lbf, s', perhaps with °C, K or °F; then a value may have a unit. Other text only labels."/>
      <parameter name="space" kind="text" choices="plane-stress plane-strain axisymmetric"
          help="The space is plane-stress, plane-strain or axisymmetric (x the radius, y the axis)."/>
      <parameter name="parameters" kind="field" named="true" optional="true" help="Values for use in any expression."/>
      <parameter name="materials" word="material" kind="contribution" of="material" named="true" optional="true" help="The materials."/>
      <parameter name="bodies" word="body" symbol="body" kind="group" named="true" help="A body has a shape and a material.">
        <parameter name="shape" kind="contribution" of="shape" help="The geometry."/>
        <parameter name="regions" kind="contribution" of="shape" named="true" optional="true"
            help="Parts of the body, which the mesh follows. They may reach past it, but not overlap; 'rest' is what remains."/>
        <parameter name="material" kind="material" regions="true" help="What the body is made of."/>
        <parameter name="mesh" kind="group" default="{}" help="Without divisions or a size, Kerf grades the mesh toward crack tips, corners and holes.">
          <parameter name="divisions" kind="integer" list="true" fewest="2" most="2" min="1" optional="true"
              help="A grid of cells, for a shape with two directions."/>
          <parameter name="size" kind="number" unit="length" above="0" optional="true" help="The side of a cell."/>
          <parameter name="refine" kind="group" list="true" optional="true" help="Places with smaller cells.">
            <parameter name="near" kind="point" unit="length" help="The centre of the place."/>
            <parameter name="size" kind="number" unit="length" above="0" help="The side of a cell there."/>
            <parameter name="radius" kind="number" unit="length" min="0" default="0"
                help="Beyond it the size grows by 0.2 times the distance."/>
          </parameter>
          <parameter name="mesher" kind="contribution" of="mesher" default="delaunay" help="Makes the unstructured mesh."/>
        </parameter>
        <parameter name="element" kind="contribution" of="element" optional="true"
            help="By default tri6; quad9 with divisions or where it would lock; nurbs on splines; that of a mesh from a file."/>
        <parameter name="enrichment" kind="contribution" of="enrichment" optional="true"
            help="How cracks enter the mesh; by default xfem."/>
        <parameter name="thickness" kind="number" unit="length" above="0" default="1" regions="true" help="Of a plane body."/>
      </parameter>
      <parameter name="cracks" word="crack" symbol="crack" kind="group" named="true" optional="true" help="Cuts in the bodies; the mesh need not follow them.">
        <parameter name="body" kind="body" help="The body that is cut."/>
        <parameter name="path" kind="point" unit="length" list="true" fewest="2" most="10000"
            help="A polyline. It may lie on a plane of symmetry or a seam of the mesh. An end in the material is a tip, called start or end."/>
        <parameter name="faces" kind="text" choices="open contact" default="open"
            help="With contact, faces that meet press on each other. Open faces pass through each other, with a warning."/>
        <parameter name="friction" kind="number" min="0" max="5" default="0" help="Coulomb's coefficient between faces in contact."/>
      </parameter>
      <parameter name="contacts" word="contact" symbol="contact" kind="contribution" of="contact" named="true" optional="true" help="Pairs of surfaces that may touch."/>
      <parameter name="connections" word="connection" symbol="connection" kind="contribution" of="connection" named="true" optional="true"
          help="Ties, springs and other links between bodies, or to the ground."/>
      <parameter name="supports" word="support" symbol="support" kind="group" list="true" optional="true" help="Prescribed displacements. Points on the axis get ux = 0 by themselves.">
        <parameter name="where" kind="place" accepts="body edge point group" help="What is held."/>
        <parameter name="ux" kind="field" unit="length" optional="true" help="The displacement along x."/>
        <parameter name="uy" kind="field" unit="length" optional="true" help="The displacement along y."/>
        <parameter name="un" kind="field" unit="length" optional="true" help="The displacement along the outward normal of an edge."/>
        <parameter name="ut" kind="field" unit="length" optional="true"
            help="The displacement along an edge: anticlockwise round the body, and clockwise round a hole."/>
        <parameter name="symmetry" kind="boolean" optional="true"
            help="Makes a straight edge a plane of symmetry. A crack may lie along it; K and J are those of the whole body."/>
        <parameter name="amplitude" kind="amplitude" optional="true" help="Multiplies the displacements; by default t in statics."/>
        <parameter name="steady" kind="boolean" optional="true"
            help="If true, the displacements do not cycle in fatigue."/>
        <parameter name="from" kind="number" unit="pseudotime" min="0" optional="true"
            help="The time at which it starts. It takes the place from where that is then, and its default amplitude counts from then."/>
        <parameter name="keep" kind="amplitude" optional="true"
            help="Multiplies the displacement that it finds at 'from', which adds to its own; by default 1."/>
        <parameter name="until" kind="number" unit="pseudotime" above="0" optional="true" help="The time at which it ends."/>
        <parameter name="release" kind="amplitude" optional="true"
            help="Multiplies the reaction that it has at 'until', which stays as a load; by default 0."/>
      </parameter>
      <parameter name="loads" word="load" symbol="load" kind="contribution" of="load" list="true" optional="true" help="The loads."/>
      <parameter name="temperature" symbol="field" kind="contribution" of="field" optional="true"
          help="The temperature, which strains each material by its 'expansion'."/>
      <parameter name="fields" word="field" symbol="field" kind="contribution" of="field" list="true" optional="true"
          help="Other scalar fields, such as those of plug-ins."/>
      <parameter name="initial" kind="group" list="true" optional="true" help="Velocities at time zero, for an analysis with inertia.">
        <parameter name="where" kind="place" accepts="body" help="What moves."/>
        <parameter name="velocity" kind="field" variables="x y" unit="length / time" list="true" fewest="2" most="2" help="[vx, vy]."/>
      </parameter>
      <parameter name="analysis" kind="contribution" of="analysis" default="static" help="What to solve."/>
      <parameter name="outputs" word="output" symbol="output" kind="contribution" of="output" named="true" optional="true" help="Tables, each written to a CSV file of its name."/>
      <parameter name="checks" word="check" kind="group" list="true" optional="true" help="Values that the results must reach, or the run ends with status 1.">
        <parameter name="output" kind="text" help="The name of an output, or of the table of the analysis."/>
        <parameter name="column" kind="text" help="One of its columns."/>
        <parameter name="tip" kind="text" optional="true" help="start or end; by default each tip is checked."/>
        <parameter name="at" kind="any" default="last" help="last, max, min, a time, or [t0, t1] for the mean between them."/>
        <parameter name="value" kind="number" unit="the column's unit" help="What is expected."/>
        <parameter name="within" example="1%" kind="any" help="The tolerance: relative, as in 0.5%, or absolute."/>
        <parameter name="source" kind="text" optional="true" help="Where the value comes from."/>
      </parameter>
      <parameter name="study" kind="group" optional="true" help="The cases of kerf study; a run does not use it.">
        <parameter name="vary" kind="any" optional="true"
            help="For each parameter or path, a list of values or {from, to, count}. Every combination is a case."/>
        <parameter name="find" kind="group" optional="true"
            help="Seeks where a column reaches a value; with vary, once for each combination.">
          <parameter name="vary" kind="text" help="The parameter or path whose value is sought."/>
          <parameter name="between" kind="any" example="[1, 10]" help="The ends of the range, [a, b]."/>
          <parameter name="output" kind="text" help="The name of an output, or of the table of the analysis."/>
          <parameter name="column" kind="text" help="One of its columns, or time."/>
          <parameter name="value" kind="number" unit="the column's unit" help="What the column is to reach."/>
          <parameter name="tip" kind="text" optional="true"
              help="The label of the rows to read. By default the least reserve counts, or else the value of the largest magnitude."/>
          <parameter name="at" kind="text" choices="last max min" default="last"
              help="The last step, or the greatest or least value of all steps and rows."/>
          <parameter name="tolerance" kind="number" min="1e-9" max="0.1" default="0.005"
              help="How closely the answer is sought, as a part of it."/>
        </parameter>
        <parameter name="on" kind="contribution" of="executor" default="local" help="Where the cases run."/>
      </parameter>
    </parameter>

    <!-- Each of these groups adds its keys to every contribution of the kind that it is named for. -->
    <parameter name="element" kind="group" help="Keys of every element.">
      <parameter name="formulation" kind="text" default="auto"
          help="How a cell makes strain of its displacement; 'kerf list formulations' describes each."/>
    </parameter>
    <parameter name="material" kind="group" help="Keys of every material.">
      <parameter name="expansion" kind="field" variables="x y" unit="1 / temperature" optional="true"
          help="The secant coefficient of thermal expansion, from the reference temperature."/>
      <parameter name="conductivity" kind="field" variables="x y" unit="power / length / temperature" above="0" optional="true"
          help="Needed to solve for the temperature."/>
      <parameter name="specific-heat" kind="field" variables="x y" unit="energy / mass / temperature" above="0" optional="true"
          help="The heat capacity of a unit mass. A given or steady temperature does not use it."/>
    </parameter>
    <parameter name="field" kind="group" help="Keys of every scalar field.">
      <parameter name="amplitude" kind="amplitude" optional="true"
          help="Multiplies the rise over the reference; by default t in statics. A transient temperature has none."/>
      <parameter name="steady" kind="boolean" optional="true"
          help="If true, it does not cycle in fatigue. Otherwise its rise over the reference does."/>
    </parameter>
    <parameter name="load" kind="group" help="Keys of every load.">
      <parameter name="amplitude" kind="amplitude" optional="true" help="Multiplies the load; by default t in statics."/>
      <parameter name="steady" kind="boolean" optional="true"
          help="If true, it does not cycle in fatigue. By default only an initial stress is steady."/>
      <parameter name="secondary" kind="boolean" optional="true"
          help="If true, an assessment counts it in Kr and not in Lr. An eigenstrain is always secondary."/>
    </parameter>
    <parameter name="connection" kind="group" help="Keys of every connection.">
      <parameter name="amplitude" kind="amplitude" optional="true" help="Multiplies its given forces and motions; by default t in statics."/>
      <parameter name="steady" kind="boolean" optional="true"
          help="If true, its given forces and motions do not cycle in fatigue."/>
    </parameter>
    <parameter name="analysis" kind="group" help="Keys of every analysis.">
      <parameter name="solver" kind="contribution" of="solver" default="supernodal" help="The linear solver."/>
      <parameter name="interval" kind="integer" min="1" optional="true"
          help="The steps from one stored field to the next: by default 1, or a fiftieth of a transient run. Tables get every step."/>
    </parameter>
  </extension>
</plugin>
