<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.furrow</groupId>
    <artifactId>furrow</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>furrow-templates</artifactId>
  <description>Renders plans, labels, reports and charts.</description>

  <dependencies>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-catalogue</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.openhtmltopdf</groupId>
      <artifactId>openhtmltopdf-pdfbox</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
