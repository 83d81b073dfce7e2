<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.linelore</groupId>
    <artifactId>linelore</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>linelore-cli</artifactId>
  <description>The command line, the servers and the distribution.</description>

  <properties>
    <module.name>dev.linelore.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-blame</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-strategy-ancestry</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-strategy-platform-api</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-strategy-pull-refs</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-strategy-patch-id</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-platform-github</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-platform-gitlab</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-cache-h2</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.linelore</groupId>
      <artifactId>linelore-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
