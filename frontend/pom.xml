<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbench</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>workbench-frontend</artifactId>
  <description>Reading files, diagnostics, the hand-written languages, and Lisp to IR.</description>

  <dependencies>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-grammars</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-translate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
