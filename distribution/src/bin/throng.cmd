@echo off
rem Runs Throng from its archive, on Windows.
setlocal DisableDelayedExpansion
for %%D in ("%~dp0..") do set "HOME_DIR=%%~fD"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto noJava
if not defined JAVA_HOME where /q java || goto noJava

set "JARS=%HOME_DIR%\lib\*;%HOME_DIR%\lib\libraries\*;%HOME_DIR%\lib\javafx\win\*"
set "REST="
if defined THRONG_PLUGINS set "REST=%THRONG_PLUGINS:"=%"

:nextPlugin
if not defined REST goto run
set "ENTRY="
for /f "eol=| tokens=1* delims=;" %%A in ("%REST%") do (set "ENTRY=%%A" & set "REST=%%B")
if not defined ENTRY goto run
if not exist "%ENTRY%" goto noPlugin
if exist "%ENTRY%\" set "ENTRY=%ENTRY%\*"
set "JARS=%JARS%;%ENTRY%"
goto nextPlugin

:run
"%JAVA%" "@%~dp0jvm.options" "-Dthrong.home=%HOME_DIR%" %JAVA_OPTS% -cp "%JARS%" org.throng.cli.Throng %*
exit /b %ERRORLEVEL%

:noJava
echo throng: Java 17 or later is needed, and there is no "%JAVA%" 1>&2
exit /b 1

:noPlugin
echo throng: THRONG_PLUGINS names "%ENTRY%", which is neither a jar nor a folder 1>&2
exit /b 2
