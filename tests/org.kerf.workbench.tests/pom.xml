<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kerf</groupId>
    <artifactId>kerf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.kerf.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- There is one workbench. -->
    <kerf.parallelTests>false</kerf.parallelTests>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type><id>org.kerf.elasticity.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type><id>org.kerf.fracture.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type><id>org.kerf.plasticity.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type><id>org.kerf.contact.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type><id>org.kerf.importers.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type><id>org.kerf.workbench.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <!-- Tycho's own harness asks for the IDE, so the tests start the workbench themselves. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <product>org.kerf.workbench.product</product>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
