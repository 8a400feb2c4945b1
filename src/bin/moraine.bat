@echo off
rem Starts the Moraine command line. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xmn32m -XX:PretenureSizeThreshold=1m -XX:MinHeapFreeRatio=20 -XX:MaxRAMPercentage=75 -Dmoraine.terminal=true %JAVA_OPTS% -jar "%~dp0..\lib\moraine.jar" %*
exit /b %ERRORLEVEL%
