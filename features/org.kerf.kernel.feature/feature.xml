<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerf.kernel.feature" label="Kerf kernel" version="0.1.0.qualifier" provider-name="Kerf">
  <description>The model, the kernel, results and the command line. It has no methods.</description>
  <plugin id="org.kerf.model" version="0.0.0"/>
  <plugin id="org.kerf.numerics" version="0.0.0"/>
  <plugin id="org.kerf.core" version="0.0.0"/>
  <plugin id="org.kerf.formats" version="0.0.0"/>
  <plugin id="org.kerf.plots" version="0.0.0"/>
  <plugin id="org.kerf.report" version="0.0.0"/>
  <plugin id="org.kerf.studies" version="0.0.0"/>
  <plugin id="org.kerf.authoring" version="0.0.0"/>
  <plugin id="org.kerf.cli" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
