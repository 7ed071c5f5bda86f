#!/usr/bin/env pwsh
# Builds s124 when a source has changed, and runs it with these arguments. With none, it runs the suite.
$tool = Join-Path $PSScriptRoot 'artifacts/s124/S124.Cli.dll'
$stamp = Join-Path $PSScriptRoot 'artifacts/s124.built'

if (-not (Get-Command dotnet -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine("run.ps1: the .NET 10 SDK is needed, and 'dotnet' is not on the PATH.")
    exit 2
}

function Test-Changed {
    $built = (Get-Item -LiteralPath $stamp).LastWriteTimeUtc
    $folders = 'src', 'features', 'scenarios', 'testdata' | ForEach-Object { Join-Path $PSScriptRoot $_ }
    $sources = @(Get-ChildItem -LiteralPath $folders -Recurse) + @(Get-Item -LiteralPath $folders) + @(Get-ChildItem -LiteralPath $PSScriptRoot -Filter *.props)
    [bool]($sources | Where-Object LastWriteTimeUtc -gt $built | Select-Object -First 1)
}

if (-not (Test-Path -LiteralPath $tool) -or -not (Test-Path -LiteralPath $stamp) -or (Test-Changed)) {
    [Console]::Error.WriteLine('Building s124...')
    $started = [DateTime]::UtcNow
    Push-Location -LiteralPath $PSScriptRoot
    # Stdin and stdout may be carrying the adapter protocol, and no build server may hold on to them.
    $publish = 'publish', 'src/S124.Cli', '-o', 'artifacts/s124', '-v', 'quiet', '-nologo', '-clp:ErrorsOnly', '-p:RunAnalyzers=false', '--disable-build-servers'
    # Compiled ahead of time it starts much faster, but not every platform has that compiler.
    $log = '' | dotnet @publish --use-current-runtime --no-self-contained '-p:ForPlatform=true' 2>&1
    if ($LASTEXITCODE -ne 0) { $log = '' | dotnet @publish 2>&1 }
    Pop-Location
    if ($LASTEXITCODE -ne 0) {
        $log | ForEach-Object { [Console]::Error.WriteLine($_) }
        exit 2
    }
    [IO.File]::WriteAllText($stamp, '')
    [IO.File]::SetLastWriteTimeUtc($stamp, $started)
}

# PowerShell hands a script 50.5,-1.25 as a list, where a program gets it as one argument.
$arguments = @(foreach ($argument in $args) { if ($argument -is [array]) { $argument -join ',' } else { $argument } })
if ($arguments.Count -eq 0) { $arguments = @('run') }
& dotnet $tool @arguments
exit $LASTEXITCODE
