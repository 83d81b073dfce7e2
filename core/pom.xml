<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.linelore</groupId>
    <artifactId>linelore</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>linelore-core</artifactId>
  <description>The model, the Java API, the SPIs and the lookup chain.</description>

  <properties>
    <module.name>dev.linelore.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.value</groupId>
      <artifactId>auto-value-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.wiremock</groupId>
      <artifactId>wiremock-standalone</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The test kit: the repository builder and the SPI contracts, for plugin authors too. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/linelore/testkit/**</include>
              </includes>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>dev.linelore.testkit</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Only this module has public packages. The installation unpacks this jar. -->
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <sourceFileIncludes>
            <sourceFileInclude>dev/linelore/api/*.java</sourceFileInclude>
            <sourceFileInclude>dev/linelore/spi/*.java</sourceFileInclude>
          </sourceFileIncludes>
          <!-- Summaries say what is returned, so tags for that would only repeat them. -->
          <doclint>all,-missing</doclint>
          <failOnWarnings>true</failOnWarnings>
          <legacyMode>true</legacyMode>
          <notimestamp>true</notimestamp>
          <quiet>true</quiet>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
