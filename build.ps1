#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds and tests Moe, publishes the command to artifacts/moe, and packs everything into artifacts/packages.

.PARAMETER SkipTests
Leaves out the tests.
#>
[CmdletBinding()]
param([switch] $SkipTests)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

function Invoke-Dotnet {
    Write-Host "dotnet $args" -ForegroundColor Cyan
    & dotnet @args
    if ($LASTEXITCODE -ne 0) {
        throw "dotnet $($args[0]) failed with exit code $LASTEXITCODE."
    }
}

Push-Location $PSScriptRoot
try {
    Invoke-Dotnet build --configuration Release
    if (-not $SkipTests) {
        Invoke-Dotnet test --configuration Release --no-build
    }

    'artifacts/moe', 'artifacts/packages' | Where-Object { Test-Path $_ } | Remove-Item -Recurse -Force
    Invoke-Dotnet publish Moe.Cli --configuration Release --output artifacts/moe
    Invoke-Dotnet pack --configuration Release
}
finally {
    Pop-Location
}
