<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.elementTypes">
    <type id="@ID@" class="@NAME@.@CLASS@" summary="The linear triangle with a bubble.">
    </type>
  </extension>
</plugin>
