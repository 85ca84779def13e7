<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:kerf:model:1" class="org.kerf.model.document.DocumentPackage" genModel="model/kerf.genmodel"/>
  </extension>
</plugin>
