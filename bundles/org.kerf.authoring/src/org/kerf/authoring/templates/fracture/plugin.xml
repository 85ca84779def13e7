<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.fracturePostProcessors">
    <type id="@ID@" class="@NAME@.@CLASS@" summary="KI from the opening at one point behind the tip.">
    </type>
  </extension>
</plugin>
