@echo off
rem The command line runs on a plain class path, and starts Equinox only to open the workbench.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JAR=%~dp0lib\rosin.jar"

rem Nothing may be written here, so each build has a cache folder.
set /p BUILD=<"%~dp0lib\build.txt"
set "CACHE=%LOCALAPPDATA%\rosin\installations\%BUILD%"
if not exist "%CACHE%" (
  mkdir "%CACHE%"
  "%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%~dp0lib\classes.txt" "-XX:SharedArchiveFile=%CACHE%\command.jsa" -cp "%JAR%" >nul 2>&1
)

rem A study is over before the optimizing compiler has repaid the core that it takes.
set TIER=4
if "%~1"=="optimize" set TIER=1

rem Rosin writes UTF-8. The console gets its code page back afterwards.
for /f "tokens=2 delims=:." %%c in ('chcp') do set "PAGE=%%c"
chcp 65001 >nul
"%JAVA%" "-XX:SharedArchiveFile=%CACHE%\command.jsa" -XX:-VerifySharedSpaces -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -Djava.awt.headless=true ^
  -XX:TieredStopAtLevel=%TIER% "-Drosin.home=%~dp0." "-Drosin.cache=%CACHE%" %ROSIN_JAVA_OPTIONS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul
exit /b %STATUS%
