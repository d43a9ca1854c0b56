<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.starloom</groupId>
    <artifactId>starloom</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>starloom-query-service</artifactId>
  <description>Answers queries: runs the semantic layer's SQL over the files of a release.</description>

  <dependencies>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-semantic</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-hosting</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-duckdb</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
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
</project>
