<?xml version="1.0" encoding="UTF-8"?>
<!-- Renders allure-results as one page, with Allure's analytics off. See docs/reference/reports.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.assay</groupId>
  <artifactId>assay-allure-renderer</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <results>out/allure-results</results>
    <report>allure-report</report>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-commandline</artifactId>
      <version>2.34.0</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>exec:exec</defaultGoal>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>${user.dir}</workingDirectory>
          <environmentVariables>
            <ALLURE_NO_ANALYTICS>true</ALLURE_NO_ANALYTICS>
          </environmentVariables>
          <arguments>
            <argument>-classpath</argument>
            <classpath/>
            <argument>io.qameta.allure.CommandLine</argument>
            <argument>generate</argument>
            <argument>--single-file</argument>
            <argument>--output</argument>
            <argument>${report}</argument>
            <argument>${results}</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
