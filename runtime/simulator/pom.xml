<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.panelgen</groupId>
    <artifactId>panelgen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>panelgen-simulator</artifactId>
  <name>panelgen-simulator</name>
  <description>Virtual display modules on a virtual clock.</description>

  <dependencies>
    <dependency>
      <groupId>dev.panelgen</groupId>
      <artifactId>panelgen-runtime</artifactId>
    </dependency>
  </dependencies>
</project>
