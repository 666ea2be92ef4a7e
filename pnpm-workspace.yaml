packages:
  - packages/*
  - apps/*

allowBuilds:
  esbuild: false
  msgpackr-extract: false

# Later releases of these two bring in packages that ask for Node.js 22. Both are also pinned in package.json,
# though we import neither, because that is what makes npm choose them for whoever installs suffixmill.
overrides:
  "@fastify/static": 10.1.3
  light-my-request: 6.6.0
