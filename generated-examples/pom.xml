<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.panelgen</groupId>
    <artifactId>panelgen-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>panelgen-generated-examples</artifactId>
  <name>panelgen-generated-examples</name>
  <description>The committed drivers of the datasheet modules, and a demo. A plain user of the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>dev.panelgen</groupId>
      <artifactId>panelgen-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelgen</groupId>
      <artifactId>panelgen-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.panelgen</groupId>
        <artifactId>panelgen-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <modules>
            <module>WF24LTYAJDNN0</module>
            <module>WF43WTYBEDSG0</module>
            <module>WF50FSYBGDSGA</module>
            <module>RFE430W-EYW-DSG</module>
            <module>WF43HSIAEDNGB</module>
          </modules>
          <packageName>dev.panelgen.examples.drivers</packageName>
          <outputDirectory>src/generated/java</outputDirectory>
          <initTranscripts>true</initTranscripts>
        </configuration>
        <executions>
          <execution>
            <!-- Not generate, which would mend a stale file unseen. -Dpanelgen.accept takes the new output. -->
            <!-- With the phase given, "mvn clean" works before the plugin has been built. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>demo</id>
            <phase>package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.panelgen.examples.Demo</mainClass>
              <arguments>
                <argument>${project.build.directory}/pictures</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
