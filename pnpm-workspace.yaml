packages:
  - examples
  - packages/*

onlyBuiltDependencies:
  - esbuild
