<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerf.plasticity.feature" label="Kerf plasticity" version="0.1.0.qualifier" provider-name="Kerf">
  <description>Plastic materials and NURBS elements.</description>
  <plugin id="org.kerf.materials.plasticity" version="0.0.0"/>
  <plugin id="org.kerf.elements.nurbs" version="0.0.0"/>
</feature>
