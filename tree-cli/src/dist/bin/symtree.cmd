@echo off
rem Runs symtree from its unpacked archive.
setlocal
set "SYMTREE_JAVA=java"
if defined JAVA_HOME set "SYMTREE_JAVA=%JAVA_HOME%\bin\java"
"%SYMTREE_JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:MaxRAMPercentage=75 "-Dsymtree.home=%~dp0.." %JAVA_OPTS% %SYMTREE_OPTS% -cp "%~dp0..\lib\symtree.jar" dev.symtree.cli.Main %*
exit /b %ERRORLEVEL%
