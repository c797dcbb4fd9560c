// Rivals of one family: a skill for one of them does not compete with its sibling for another.
function each(names: string): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, `=${name.toLowerCase().replaceAll('-', ' ')}`]));
}

export const PLATFORMS: Record<string, Record<string, string>> = {
  language: {
    Python: 'python|py|django|flask|fastapi|pytest|pandas',
    JavaScript: 'javascript|typescript|js|ts|nodejs|jest|vitest|npm|vue|angular|svelte|nextjs|nestjs, =react|node',
    Go: 'golang|goroutine, go code|module|service|project|package|test|application|program|concurrency|mcp|sdk|function|file|error|binary, in|for|idiomatic go, ^ go',
    Rust: 'rust|cargo|tokio',
    Ruby: 'ruby|rspec, =rails',
    Java: 'java|junit|quarkus|maven',
    Kotlin: 'kotlin|ktor',
    Swift: '=swift|swiftui',
    PHP: 'php|laravel|symfony',
    'C#': 'c#|csharp|mstest|dotnet, .net',

    'F#': 'f#|fsharp',
    'C++': 'c++|cpp',
    Dart: 'dart|flutter',
    shell: 'bash|zsh',
    ...each('Scala Elixir Haskell Perl Lua Julia Clojure Zig Solidity PowerShell'),
  },
  'web framework': {
    ...each('Django Flask FastAPI Rails Laravel Symfony Quarkus NestJS Phoenix Fastify'),
    Spring: '=spring|springboot',
    Express: '=express',
  },
  'UI framework': {
    React: '=react|nextjs, next js',
    Vue: 'vue|nuxt',
    Svelte: 'svelte|sveltekit',
    ...each('Angular Flutter SwiftUI Blazor Astro'),
  },
  host: {
    AWS: 'aws|cloudwatch|ec2|s3, amazon web',
    'Google Cloud': 'gcp|gke, google cloud',
    'Fly.io': 'fly io',
    Render: 'to|on =render',
    ...each('Azure Cloudflare Vercel Netlify Heroku Railway DigitalOcean Firebase Supabase'),
  },
  database: {
    PostgreSQL: 'postgres|postgresql',
    MongoDB: 'mongo|mongodb',
    'SQL Server': 'mssql, sql server',
    ...each(
      'MySQL SQLite Redis Oracle DynamoDB Cassandra Snowflake BigQuery ClickHouse Elasticsearch Pinecone Qdrant Weaviate Chroma Milvus FAISS',
    ),
  },
  forge: each('GitHub GitLab Bitbucket Jenkins CircleCI Buildkite Gitea'),
  tracker: each('Jira Linear Asana Trello ClickUp Notion Confluence Obsidian'),
  messenger: { ...each('Slack Discord Telegram iMessage WhatsApp WeChat Gmail Outlook'), Teams: 'microsoft|ms teams' },
  network: { X: 'twitter|tweet', ...each('LinkedIn Instagram TikTok YouTube Reddit Facebook Weibo Bluesky Mastodon') },
  system: {
    iOS: 'ios|iphone|xcode',
    macOS: 'macos|mac',
    ...each('Android Windows Ubuntu Debian CentOS Fedora'),
    Arch: 'arch linux',
  },
  payments: each('Stripe PayPal Braintree Adyen Paddle'),
  shop: each('Shopify WooCommerce Magento WordPress Drupal'),
  CRM: each('Salesforce HubSpot Zendesk Intercom Pipedrive'),
  'game engine': each('Unity Unreal Godot'),
  'infrastructure tool': each('Terraform Pulumi Bicep CloudFormation Ansible Helm'),
  monitor: each('Datadog Grafana Prometheus Splunk Honeycomb'),
  'file format': {
    PDF: 'pdf',
    Word: 'docx, word document|doc|file',
    Excel: 'xlsx|excel|spreadsheet',
    PowerPoint: 'pptx|powerpoint',
    ...each('EPUB'),
  },
  'data language': each('GraphQL SQL Protobuf Avro'),
  protocol: { REST: '=rest|restful', ...each('GraphQL gRPC SOAP') },
  'test level': {
    unit: 'unit test',
    'end-to-end': 'e2e, end to end test|browser',
    load: 'load|stress test',
    integration: 'integration test',
  },
  regulation: { ...each('GDPR HIPAA PCI CCPA'), 'SOC 2': 'soc2, soc 2' },
  'human language': each('Spanish French German Japanese Chinese Korean Portuguese Italian'),
};
