<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/bin/throng</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/bin/throng.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/throng.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <excludes>
        <exclude>throng</exclude>
        <exclude>throng.cmd</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${natives}</directory>
      <outputDirectory>lib/javafx</outputDirectory>
    </fileSet>
    <fileSet>
      <!-- At their places in the checkout, so that the links in the docs hold. -->
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>CONTRIBUTING.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>deploy/prometheus/**</include>
        <include>deploy/grafana/**</include>
        <include>proto/src/main/protobuf/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/runs/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.throng:*</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/libraries</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.throng:*</exclude>
        <exclude>org.openjfx:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
