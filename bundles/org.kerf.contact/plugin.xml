<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.contactMethods">
    <type id="united" class="org.kerf.contact.internal.NodeToSurfaceMethod"
        summary="Exact contact, with one unknown less for each node that touches.">
      <parameter name="contactor" kind="place" accepts="edge point" help="The edge or point that is kept out: the sharper or finer."/>
      <parameter name="target" kind="place" accepts="edge" help="The edge that it may not enter."/>
      <parameter name="friction" kind="number" min="0" max="5" default="0" help="Coulomb's coefficient."/>
      <parameter name="gap" kind="text" choices="weighted nodal" optional="true"
          help="Weighted over the surface (mortar), or taken at the nodes. Left out, it is weighted for an edge."/>
      <parameter name="body" kind="body" optional="true" help="For a point that lies on several."/>
    </type>
    <type id="lagrange" class="org.kerf.contact.internal.NodeToSurfaceMethod"
        summary="Exact contact, with a multiplier for each node that touches.">
      <parameter name="contactor" kind="place" accepts="edge point" help="The edge or point that is kept out: the sharper or finer."/>
      <parameter name="target" kind="place" accepts="edge" help="The edge that it may not enter."/>
      <parameter name="friction" kind="number" min="0" max="5" default="0" help="Coulomb's coefficient."/>
      <parameter name="gap" kind="text" choices="weighted nodal" optional="true"
          help="Weighted over the surface (mortar), or taken at the nodes. Left out, it is weighted for an edge."/>
      <parameter name="body" kind="body" optional="true" help="For a point that lies on several."/>
    </type>
    <type id="penalty" class="org.kerf.contact.internal.NodeToSurfaceMethod"
        summary="Contact by springs, which let the nodes sink in a little.">
      <parameter name="contactor" kind="place" accepts="edge point" help="The edge or point that is kept out: the sharper or finer."/>
      <parameter name="target" kind="place" accepts="edge" help="The edge that it may not enter."/>
      <parameter name="friction" kind="number" min="0" max="5" default="0" help="Coulomb's coefficient."/>
      <parameter name="gap" kind="text" choices="weighted nodal" optional="true"
          help="Weighted over the surface (mortar), or taken at the nodes. Left out, it is weighted for an edge."/>
      <parameter name="body" kind="body" optional="true" help="For a point that lies on several."/>
      <parameter name="stiffness" kind="number" above="0" max="1e6" default="100"
          help="That of the springs, over that of one cell of the softer body."/>
      <parameter name="slope" kind="number" unit="stress / length" above="0" optional="true"
          help="In place of a stiffness, the pressure over the overlap, for surfaces that are meant to be soft."/>
      <parameter name="stick-ratio" kind="number" above="0" default="1"
          help="The stiffness of a node that sticks, along the surface, over that across it."/>
    </type>
  </extension>
  <extension point="org.kerf.core.outputs">
    <type id="contact" class="org.kerf.contact.internal.ContactOutput"
        summary="The totals of a pair: force pressure length penetration friction deepest stick.">
      <parameter name="pair" kind="contact" help="The contact."/>
    </type>
  </extension>
</plugin>
