<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.starloom</groupId>
    <artifactId>starloom</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>starloom-examples</artifactId>
  <description>The example models, the seeded generators of their simulated samples, and their classic route.</description>

  <dependencies>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-duckdb</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.liquibase</groupId>
      <artifactId>liquibase-core</artifactId>
    </dependency>
  </dependencies>
</project>
