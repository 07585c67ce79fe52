<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbench</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>workbench-isa</artifactId>
  <description>The description language, its assembler and disassembler, and the shipped descriptions.</description>

  <dependencies>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-frontend</artifactId>
      <version>${project.version}</version>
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
