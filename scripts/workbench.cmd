@echo off
rem Runs the workbench from the unpacked archive on Windows. WORKBENCH_OPTS adds options for Java.
rem Copied to assemble.cmd or simulate.cmd in the same folder, this acts as that verb.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "VERB="
if /i "%~n0"=="assemble" set "VERB=assemble"
if /i "%~n0"=="simulate" set "VERB=simulate"
"%JAVA%" -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow %WORKBENCH_OPTS% -jar "%~dp0lib\workbench.jar" %VERB% %*
exit /b %ERRORLEVEL%
