<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.throng</groupId>
    <artifactId>throng</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>throng-cli</artifactId>
  <description>The throng command</description>

  <properties>
    <!-- docs/cluster.md says how to run the long suites. -->
    <excludedGroups>long</excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-coordinator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-viewer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.throng</groupId>
      <artifactId>throng-bench</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>ace</artifactId>
      <!-- EditorPageAssets names this version too. -->
      <version>1.23.4</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- The editor makes its forms from the schema. -->
        <directory>../examples</directory>
        <includes>
          <include>scenario.schema.json</include>
        </includes>
        <targetPath>org/throng/cli/edit/page</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>class-path-for-the-launcher</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
