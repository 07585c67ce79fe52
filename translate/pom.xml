<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbench</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>workbench-translate</artifactId>
  <description>Machine code to IR, for hand-written and described machines alike.</description>

  <dependencies>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-ir</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
