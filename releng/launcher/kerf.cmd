@echo off
rem Runs the Kerf that is installed beside this script. KERF_JAVA_OPTIONS is passed to Java.
setlocal
set "HERE=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined KERF_PLUGINS set "KERF_PLUGINS=%APPDATA%\kerf\plugins"
set "PRODUCT=%HERE%"
set "DATA=@none"
if "%~1"=="workbench" if exist "%HERE%\workbench" set "PRODUCT=%HERE%\workbench" & set "DATA=%LOCALAPPDATA%\kerf"
for %%F in ("%HERE%\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fF"
rem Equinox writes in its configuration, so each run has a copy of its own.
set "OWN=%TEMP%\kerf-%RANDOM%-%TIME:~-2%-%RANDOM%"
xcopy "%PRODUCT%\configuration" "%OWN%" /E /I /Q /Y >nul
"%JAVA%" -XX:+UseParallelGC -XX:NewRatio=8 -XX:MaxRAMPercentage=80 -Djava.awt.headless=true ^
    -Dosgi.locking=none "-Dkerf.root=%HERE%" "-Dkerf.home=%HERE%" ^
    "-Dkerf.plugins=%KERF_PLUGINS%" %KERF_JAVA_OPTIONS% -jar "%LAUNCHER%" -nosplash -install "%PRODUCT%" ^
    -configuration "%OWN%" -data "%DATA%" -user @none %*
set "STATUS=%ERRORLEVEL%"
rmdir /S /Q "%OWN%"
exit /b %STATUS%
