schema: schema.graphql
config:
  scalars: { ID: string, LocalDate: string, DateTime: string }
  strictScalars: true
  useTypeImports: true
generates:
  test/generated/operations.ts:
    documents: test/operations/*.graphql
    plugins: [typescript-operations, typed-document-node]
  web/generated/operations.ts:
    documents: web/operations/*.graphql
    plugins: [typescript-operations, typed-document-node]
    # As strings, so that the console needs no GraphQL parser.
    config: { documentMode: string }
