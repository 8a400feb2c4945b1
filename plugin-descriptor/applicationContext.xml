<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <!-- Only adds a line to the status page. GeoTools finds the processes through the service file. -->
  <bean id="moraineStatus" class="org.geoserver.platform.ModuleStatusImpl">
    <constructor-arg index="0" value="moraine"/>
    <constructor-arg index="1" value="Moraine spatial autocorrelation"/>
    <property name="version" value="${project.version}"/>
    <property name="available" value="true"/>
    <property name="enabled" value="true"/>
  </bean>
</beans>
