<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>plugin</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.panelgen</groupId>
      <artifactId>panelgen-runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <!-- "mvn resources:copy-resources@edit" plays the user who edits a spec between two builds. -->
            <id>edit</id>
            <configuration>
              <overwrite>true</overwrite>
              <outputDirectory>src/main</outputDirectory>
              <resources>
                <resource>
                  <directory>edit</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>dev.panelgen</groupId>
        <artifactId>panelgen-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>own</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>com.example</packageName>
            </configuration>
          </execution>
          <execution>
            <id>catalogue</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <modules>
                <module>WF24LTYAJDNN0</module>
              </modules>
              <specDirectory>src/main/java</specDirectory>
              <packageName>com.example</packageName>
              <spiClock>8 MHz</spiClock>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
