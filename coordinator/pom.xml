<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.throng</groupId>
    <artifactId>throng</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>throng-coordinator</artifactId>
  <description>Lockstep, balancing, recovery, HTTP API and dashboard</description>

  <properties>
    <!-- docs/cluster.md says how to run the long suites. -->
    <excludedGroups>long</excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-sim-node</artifactId>
    </dependency>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-scenario</artifactId>
    </dependency>
  </dependencies>
</project>
