<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kerf.contact.feature" label="Kerf contact" version="0.1.0.qualifier" provider-name="Kerf">
  <description>Contact and impact.</description>
  <plugin id="org.kerf.contact" version="0.0.0"/>
</feature>
