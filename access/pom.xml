<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vitalstream</groupId>
    <artifactId>vitalstream</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>access</artifactId>
  <description>Who may use which route: static tokens, OIDC, roles and the audit log.</description>

  <dependencies>
    <dependency>
      <groupId>io.vitalstream</groupId>
      <artifactId>platform</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-oidc</artifactId>
    </dependency>
  </dependencies>
</project>
