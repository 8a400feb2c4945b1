<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>qgis</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- QGIS takes the folder's name for the Python package. -->
  <baseDirectory>moraine</baseDirectory>
  <files>
    <file>
      <source>src/main/python/moraine/metadata.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../cli/target/moraine.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>../../src/bin/moraine</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/python/moraine</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*.py</include>
        <include>*.svg</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
