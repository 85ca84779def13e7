<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerf.fracture.feature" label="Kerf fracture" version="0.1.0.qualifier" provider-name="Kerf">
  <description>Crack enrichment and stress intensity factors.</description>
  <plugin id="org.kerf.xfem" version="0.0.0"/>
  <plugin id="org.kerf.fracture" version="0.0.0"/>
</feature>
