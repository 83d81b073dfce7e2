@echo off
rem Starts linelore on Windows.
setlocal DisableDelayedExpansion

for %%H in ("%~dp0..") do set "LINELORE_HOME=%%~fH"

rem Only the PATH is searched, never the current folder, which may be someone else's repository.
for %%J in (java.exe) do set "LINELORE_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "LINELORE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined LINELORE_JAVA goto missing
if not exist "%LINELORE_JAVA%" goto missing

rem The optimising compiler would take a core that a question can use better.
set "LINELORE_TUNING=-XX:TieredStopAtLevel=1"
set "LINELORE_STARTUP=%LOCALAPPDATA%\linelore\startup"
set "LINELORE_ARCHIVE="
set "LINELORE_SHARING=-Xshare:auto"
set "LINELORE_SLOTS=%LINELORE_STARTUP%"
call :slots
set "LINELORE_SLOTS=%LINELORE_HOME%\var"
call :slots

rem The servers' jars come last, where a class archive allows more. The archive's maker leaves them out.
set "LINELORE_JARS=%LINELORE_HOME%\lib\*;%LINELORE_HOME%\lib\serve\*"

rem Java 17 is the first to know --enable-native-access, so an older one stops here.
"%LINELORE_JAVA%" --enable-native-access=ALL-UNNAMED -Xlog:disable -XX:-UsePerfData %LINELORE_TUNING% "%LINELORE_SHARING%" "-Dlinelore.home=%LINELORE_HOME%" "-Dlinelore.java=%LINELORE_JAVA%" "-Dlinelore.startup=%LINELORE_STARTUP%" "-Dlinelore.archive=%LINELORE_ARCHIVE%" %LINELORE_OPTS% -cp "%LINELORE_JARS%" dev.linelore.cli.internal.Main %*
set "LINELORE_STATUS=%ERRORLEVEL%"
if not "%LINELORE_STATUS%"=="1" exit /b %LINELORE_STATUS%
"%LINELORE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not errorlevel 1 exit /b 1

:missing
>&2 echo error: linelore needs Java 17 or later, and found none
>&2 echo hint: install Java 17 or later, or set JAVA_HOME
exit /b 1

rem Tries each folder in LINELORE_SLOTS. Wine's cmd expands no pattern in quotes, so it goes there.
:slots
if not exist "%LINELORE_SLOTS%" exit /b
pushd "%LINELORE_SLOTS%"
for /d %%D in (*) do call :archive "%%D"
popd
exit /b

rem Takes the class archive in one folder if it was made for this Java and this installation.
:archive
set "LINELORE_SLOT=%LINELORE_SLOTS%\%~1"
if not exist "%LINELORE_SLOT%\ready" exit /b
set "LINELORE_ITS_JAVA="
for /f "usebackq delims=" %%L in ("%LINELORE_SLOT%\ready") do if not defined LINELORE_ITS_JAVA set "LINELORE_ITS_JAVA=%%L"
set "LINELORE_ITS_HOME="
for /f "usebackq skip=1 delims=" %%L in ("%LINELORE_SLOT%\ready") do if not defined LINELORE_ITS_HOME set "LINELORE_ITS_HOME=%%L"
set "LINELORE_ITS_VERSION="
for /f "usebackq skip=2 delims=" %%L in ("%LINELORE_SLOT%\ready") do if not defined LINELORE_ITS_VERSION set "LINELORE_ITS_VERSION=%%L"
if /i not "%LINELORE_ITS_JAVA%"=="%LINELORE_JAVA%" exit /b
if /i not "%LINELORE_ITS_HOME%"=="%LINELORE_HOME%" exit /b
set "LINELORE_ARCHIVE=%LINELORE_SLOT%\classes"
set "LINELORE_SHARING=-XX:SharedArchiveFile=%LINELORE_ARCHIVE%"
if %LINELORE_ITS_VERSION% geq 25 set "LINELORE_SHARING=-XX:AOTCache=%LINELORE_ARCHIVE%"
exit /b
