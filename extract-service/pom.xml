<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.starloom</groupId>
    <artifactId>starloom</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>starloom-extract-service</artifactId>
  <description>Reads and profiles inputs, drafts models, and writes batches.</description>

  <dependencies>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-hosting</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-duckdb</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>78.3</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.parquet</groupId>
      <artifactId>parquet-format-structures</artifactId>
      <version>1.18.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>5.5.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The cases wait for this module, which has the most tests. -->
    <profile>
      <id>quick</id>
      <properties>
        <forkCount>2</forkCount>
      </properties>
    </profile>
  </profiles>
</project>
