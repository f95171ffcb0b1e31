<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.throng</groupId>
    <artifactId>throng</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>throng-viewer</artifactId>
  <description>The JavaFX viewer</description>

  <properties>
    <!-- The tests start their own Xvfb, but a JVM cannot set its DISPLAY. The clock gives a number that is free. -->
    <maven.build.timestamp.format>'1'ssSSS</maven.build.timestamp.format>
    <test.display>:${maven.build.timestamp}</test.display>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-recording</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jcodec</groupId>
      <artifactId>jcodec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <DISPLAY>${test.display}</DISPLAY>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
