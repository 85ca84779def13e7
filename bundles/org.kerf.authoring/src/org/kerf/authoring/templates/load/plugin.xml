<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.loads">
    <type id="@ID@" class="@NAME@.@CLASS@" summary="The pressure of a liquid, which grows with depth.">
      <parameter name="where" kind="place" accepts="edge crack" help="The wetted surface."/>
      <parameter name="weight" kind="number" unit="force / volume" above="0" example="9810" help="The weight of the liquid."/>
      <parameter name="level" kind="number" unit="length" default="0" help="The y of its surface."/>
    </type>
  </extension>
</plugin>
