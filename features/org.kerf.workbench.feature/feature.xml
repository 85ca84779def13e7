<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerf.workbench.feature" label="Kerf workbench" version="0.1.0.qualifier" provider-name="Kerf">
  <description>The graphical editor and the results viewer.</description>
  <plugin id="org.kerf.workbench" version="0.0.0"/>
  <plugin id="org.kerf.editor" version="0.0.0"/>
  <plugin id="org.kerf.results" version="0.0.0"/>
  <plugin id="org.kerf.gef.compat" version="0.0.0"/>
  <!-- Needed, though no manifest requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis.xml-apis-ext" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
