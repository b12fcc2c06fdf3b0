/** asdf and mise plugins that are known to have a command of their own name. */
export const SELF_NAMED: ReadonlySet<string> = new Set(
  `
  aapt2 acli act action-validator actionlint ag age age-plugin-yubikey agebox agy aichat air aks-engine allure
  allurectl alp amass amp amplify ansible ant apko apm apollo-ios-cli aqua arduino-cli argc argo argocd
  argocd-image-updater asciidoctorj aspire assh ast-grep astro atlas atmos atuin aube auto-doc avalanchego aws
  aws-iam-authenticator aws-nuke aws-sso aws-vault awsls awsrm awsweeper azd balena bashbot bashly bat bats bazel
  bazelisk benthos betterleaks bfs bibtex-tidy bingo binnacle biome black blender bob boilerplate bombardier borg
  bosh boundary bpkg btop buck2 buf buildifier bun cabal caddy calicoctl carapace cargo-binstall cargo-insta
  cargo-make cargo-msrv cargo-release carthage ccache cdk certstrap cf cfn-lint cfssl cfssljson chamber changie
  cheat checkmake checkov checkstyle chezmoi chicken chisel choose chromedriver cidr-merger cidrchk circleci clang
  clang-format clarinet claude claude-powerline claude-squad clickhouse clj-kondo cljstyle clojure cloud-sql-proxy
  cloudflared clusterawsadm clusterctl cmake cmctl cmdx cockroach code code-review-graph codebuff codefresh codeql
  coder codex codon colima committed communique conan conform conftest consul container container-diff
  container-structure-test container-use cookiecutter copier copilot copper coredns coreutils cosign cowsay cpz
  crane crictl croc crossplane crush crystal cspell ctlptl ctop cue curlie cyclonedx d2 dagger dagu danger-js
  danger-swift dapr dart dasel datree daytona dbmate deck delta deno dep dependency-check depot desk devspace dhall
  diffoci digdag direnv dive dmd docker-compose docker-slim dockle doctl docuum doggo doppler dotenv-linter dotenvx
  dotnet dotslash dprint draft driftctl drone dt dua duckdb duf dust dvc dyff e1s earthly ecs-cli ecspresso edit
  ejson eks-node-viewer eksctl elasticsearch elixir elixir-ls elm embulk entire envsubst esc esy etcd evans exa
  expert eza falco fastfetch fastlane fd ffmpeg figma-export fillin firebase fission flamingo flarectl flatc flutter
  fluttergen flux-operator flux-operator-mcp fluxctl fly flyctl flyway fnox frankenphp func-e furyctl fx fzf
  gallery-dl gam gator gcloud gdu gemini getenvoy ggshield gh ghalint ghc ghcup ghorg ghq ghtkn ginkgo git
  git-chglog git-cliff git-filter-repo git-lfs git-town gitconfig gitleaks gitsign gitu gitui gitversion glab gleam
  glooctl glow go go-getter go-junit-report goconvey gocryptfs godot gofumpt gojq gokey golangci-lint
  golangci-lint-langserver golines gomplate google-java-format gopass goreleaser goss gotestsum gping gradle grails
  granted grex grok gron groovy grpcurl grype gsudo guile gum gup gwvault hadolint harper-cli harper-ls has hatch
  haxe hcl2json hcloud hcp helm helm-diff helm-docs helmfile helmsman helmwave herdr heroku hexyl hey hishtory
  hivemind hk hledger hledger-flow hlint hostctl htmlq hub hugo hunk hurl hwatch hygen hyperfine
  iam-policy-json-to-terraform iamlive ibmcloud idris idris2 imgpkg infisical infracost istioctl janet jaq java jb
  jbang jc jd jib jiq jj jjui jless jnv jq jqp jreleaser json5 jsonnet jsonschema jules julia just jwt jwtui jx
  k0sctl k2tf k3d k3s k3sup k6 k9s kafkactl kapp kbld kcat kcl kconf killport kind kiota kiro-cli kn ko koka kompose
  konstraint kopia kops kotlin kpt krab krew kscript ksops ktlint kube-capacity kube-linter kube-score kubebuilder
  kubecm kubecolor kubeconform kubectl kubectl-convert kubectl-kots kubectl-kuttl kubectl-rolesum kubectx kubefirst
  kubelogin kubemqctl kubens kubent kubeone kubergrunt kubeseal kubesec kubeshark kubespy kubeval kubie kustomize
  kwokctl kwt kyverno lab lazydocker lazygit lazyjournal lazyssh lean lefthook levant lfe license-plist lima linkerd
  liqoctl liquibase litestream llmfit lnav localstack lore ls-lint lsd lua lua-language-server luajit luau lychee
  maestro mage magika mago mailpit make mani mark markdownlint-cli2 marksman mas mask maturin mc mdbook
  mdbook-linkcheck melange memcached mermaid-ascii meson micro micromamba mill mimirtool minify minikube minio
  miniserve minishift minisign mint mirrord mitmproxy mkcert mlton mockery mockolo mold mongosh mprocs mssqldef
  mutagen mvnd mysql mysqldef nancy nano nasm native-sdk navi neko nelm neo4j neonctl nerdctl newrelic nfpm ni nim
  ninja node nomad nomad-pack nono notation nova npm nsc nub numbat oapi-codegen oauth2c oc ocaml oci octosql odin
  odo oh-my-posh oha okta-aws-cli okteto ollama om omnictl onyx op opa opam opencode openfga opengrep openresty
  opensearch-cli openshift-install operator-sdk oras ormolu orval osqueryi osv-scanner overmind oxfmt oxipng oxker
  oxlint pack packer pandoc pandoc-crossref patat pdm peco periphery perl pgroll php pi pinact pint pipectl pipenv
  pipx pitchfork pivnet pixi pkl please pluto pnpm pocketbase podlet podman podman-tui poetry polaris popeye porter
  portless powerline-go powerpipe pre-commit prek prettier process-compose promtool protoc protoc-gen-connect-go
  protoc-gen-go protoc-gen-go-grpc protoc-gen-grpc-web protoc-gen-js protoc-gen-validate protolint psqldef pulumi
  purty python qsv quarkus quicktype qwen R racket railway raku rancher rbac-lookup rclone reckoner redis-cli redo
  redpanda-connect reg regal regctl regsync release-plz restate restate-server restatectl restic resticprofile
  restish resvg revive rg richgo ripsecrets rke rlwrap rmz rome rpk rtk ruby ruff rumdl rush rust-analyzer rustfs
  rustic rye s5cmd saml2aws sampler sbcl sbt scaffold scala scala-cli scalafmt scarb sccache scie-pants scooter
  scorecard sd semgrep semver sentinel sentry-cli serf serverless setup-envtest sheldon shell2http shellcheck
  shellspec shfmt shorebird signadot signal-cli sing-box sinker skaffold skate skeema sloth slsa-verifier smithy
  snyk sonobuoy sops sopstool sourcery spacectl spago specstory spectral spin spruce sqlc sqlite3def sshi sshuttle
  sst stack starboard starkli starknet-devnet starship staticcheck steampipe step stern stripe stylua sui supabase
  superhtml sver svgo svu swag swift swift-package-list swiftformat swiftgen swiftlint syft systemctl-tui tailpipe
  tak talhelper talosctl tanzu taplo tart task tbls tctl telepresence teller temporal terradozer terraform
  terraform-docs terraform-ls terraform-lsp terraform-validator terraformer terragrunt terramate terrascan tf
  tf-summarize tfc-agent tfcmt tfctl tfenv tflint tfmigrate tfnotify tfsec tfstate-lookup tfswitch tfupdate thrift
  tigerbeetle tilt timoni tinygo tinymist tirith tmux tokei tombi tonnage topgrade traefik trdsql tree-sitter
  tridentctl trivy trufflehog trunk tssh tsuru ttyd tuist turbo turso tusd twg tx ty typos typst typstyle ubi umoci
  upctl updatecli upt upx usage usql uv v vacuum vale vals vault vcluster vector velad velero vendir venom vercel
  versio vfox vhs victoria-metrics viddy vim vivid vp wacli wait-for-gh-rate-limit wash wasm-tools wasm3 wasmer
  wasmtime watchexec waypoint websocat werf witr woodpecker-cli workerd workmux wrangler wrk wtfutil xc xcbeautify
  xchtmlreport xcodegen xcodes xcresultparser xcsift xh xxh yadm yamlfmt yamllint yarn yasm yazi yj yor youtube-dl
  yq yt-dlp ytt zarf zbctl zellij zephyr zig zigmod zizmor zk zls zmx zola zoxide zprint
  `
    .trim()
    .split(/\s+/),
);
