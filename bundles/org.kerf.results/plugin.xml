<?xml version="1.0" encoding="UTF-8"?>
<!-- Tabs scale their icons, which the SVG support for Java 17 cannot do; so these are PNG. -->
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kerf.results.editor" name="Results" icon="icons/outputs.png" class="org.kerf.results.ResultsEditor"/>
  </extension>
</plugin>
