<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.elementTypes">
    <type id="tri10" class="org.example.tri10.Tri10Element" summary="The cubic triangle.">
    </type>
  </extension>
</plugin>
