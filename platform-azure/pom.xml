<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.linelore</groupId>
    <artifactId>linelore</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>linelore-platform-azure</artifactId>
  <description>The adapter for Azure DevOps.</description>

  <properties>
    <module.name>dev.linelore.azure</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
