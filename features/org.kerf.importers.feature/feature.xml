<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerf.importers.feature" label="Kerf importers" version="0.1.0.qualifier" provider-name="Kerf">
  <description>Gmsh, Abaqus and CalculiX, GeoPDEs, G+Smo and IGAPLAS files.</description>
  <plugin id="org.kerf.importers" version="0.0.0"/>
</feature>
