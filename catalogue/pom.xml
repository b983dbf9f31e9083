<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.assay</groupId>
    <artifactId>assay</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>assay-catalogue</artifactId>
  <description>The metrics and listings that a run can record.</description>

  <dependencies>
    <dependency>
      <groupId>dev.assay</groupId>
      <artifactId>assay-foundation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
