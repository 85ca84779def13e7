<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.elementTypes">
    <type id="cover" class="org.kerf.elements.covers.internal.CoverElement"
        summary="Three-node triangles with a polynomial at each node. Order p has the degree p + 1.">
      <parameter name="order" kind="text" choices="0 1 2 3 adaptive" default="2"
          help="adaptive starts at 0, and raises the order where the estimated error is high."/>
      <parameter name="target" kind="number" above="0" below="1" default="0.02"
          help="For adaptive: the relative error in the energy norm, of the body and round each tip. The default is good for K to 0.5%."/>
      <parameter name="estimator" kind="contribution" of="estimator" default="spr"
          help="For adaptive: what estimates the error."/>
    </type>
  </extension>
</plugin>
