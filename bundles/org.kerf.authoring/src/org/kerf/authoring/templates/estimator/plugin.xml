<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.errorEstimators">
    <type id="@ID@" class="@NAME@.@CLASS@" summary="The mean of the stresses that other estimators recover.">
      <parameter name="of" kind="contribution" of="estimator" list="true" fewest="1" default="[spr, rep]" help="The recoveries."/>
    </type>
  </extension>
</plugin>
