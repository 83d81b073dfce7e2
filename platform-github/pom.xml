<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.linelore</groupId>
    <artifactId>linelore</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>linelore-platform-github</artifactId>
  <description>The adapter for GitHub and GitHub Enterprise.</description>

  <properties>
    <module.name>dev.linelore.github</module.name>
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
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-cache-h2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-blame</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-strategy-platform-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-strategy-ancestry</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wiremock</groupId>
      <artifactId>wiremock-standalone</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
