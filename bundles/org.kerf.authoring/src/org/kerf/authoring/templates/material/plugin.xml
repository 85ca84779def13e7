<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.materials">
    <type id="@ID@" class="@NAME@.@CLASS@" summary="An elastic solid that stiffens as its volume changes.">
      <parameter name="E" kind="number" unit="stress" above="0" example="1000" help="Young's modulus at rest."/>
      <parameter name="nu" kind="number" above="-1" below="0.5" example="0.3" help="Poisson's ratio at rest."/>
      <parameter name="cubic" kind="number" unit="stress" min="0" default="0" help="The factor on the cube of the volume change."/>
    </type>
  </extension>
</plugin>
