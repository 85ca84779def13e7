<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kerf.core.enrichments">
    <type id="xfem" class="org.kerf.xfem.internal.Xfem"
        summary="A jump across each crack and Williams's field round each tip, on any element."/>
  </extension>
</plugin>
