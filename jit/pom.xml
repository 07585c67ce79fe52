<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbench</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>workbench-jit</artifactId>
  <description>The engines: tiering, leaving compiled code, the Truffle language.</description>

  <dependencies>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-isa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-backend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>polyglot</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-runtime</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-frontend</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
