@echo off
rem Starts linelore on Windows.
setlocal DisableDelayedExpansion

for %%H in ("%~dp0..") do set "LINELORE_HOME=%%~fH"

rem Only the PATH is searched, never the current folder, which may be someone else's repository.
for %%J in (java.exe) do set "LINELORE_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "LINELORE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined LINELORE_JAVA goto missing
if not exist "%LINELORE_JAVA%" goto missing

rem A short question ends before the optimising compiler would repay its cost.
set "LINELORE_TUNING=-XX:TieredStopAtLevel=1"
if /i "%~1"=="blame" set "LINELORE_TUNING="

rem Java 17 is the first to know --enable-native-access, so an older one stops here.
"%LINELORE_JAVA%" --enable-native-access=ALL-UNNAMED -Xlog:disable -XX:-UsePerfData %LINELORE_TUNING% "-Dlinelore.home=%LINELORE_HOME%" %LINELORE_OPTS% -cp "%LINELORE_HOME%\lib\*;%LINELORE_HOME%\lib\serve\*" dev.linelore.cli.internal.Main %*
set "LINELORE_STATUS=%ERRORLEVEL%"
if not "%LINELORE_STATUS%"=="1" exit /b %LINELORE_STATUS%
"%LINELORE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not errorlevel 1 exit /b 1

:missing
>&2 echo error: linelore needs Java 17 or later, and found none
>&2 echo hint: install Java 17 or later, or set JAVA_HOME
exit /b 1
